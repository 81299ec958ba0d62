package org.petersen.sbml.internal.archive;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.model.About;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.equations.Lowering;
import org.petersen.sbml.internal.equations.SbmlEquations;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlWriter;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** Packs a model with a time course, and with the results that running that very archive gives. */
public final class ArchiveWriter {
    private static final String MODEL = "model.xml";
    private static final String EXPERIMENT = "simulation.sedml";
    private static final String METADATA = "metadata.rdf";
    private static final String RESULTS = SedWriter.REPORT + ".csv";
    private static final String COMBINE = "http://identifiers.org/combine.specifications/";
    private static final String MEDIA = "http://purl.org/NET/mediatypes/";

    private static final String TERMS = "http://purl.org/dc/terms/";

    private ArchiveWriter() {}

    /** A time course. Its columns are named as users select them; none stands for the model's states. */
    public record Course(double start, double duration, int steps, List<String> columns, Tolerances tolerances) {}

    /**
     * Writes an archive.
     *
     * @param extras further files, by their locations
     * @return the warnings of the run
     */
    public static List<String> write(About about, String sbml, Course wish, Map<String, String> extras, Path file) {
        if (!(wish.start() >= 0
                && wish.duration() > 0
                && Double.isFinite(wish.start() + wish.duration())
                && wish.steps() > 0)) {
            throw new InputException(
                    "a time course needs a start of 0 or more, a duration above 0, and at least one step.");
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, text) -> entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        SbmlDocument document = DocumentReader.read(sbml.getBytes(StandardCharsets.UTF_8), about.source());
        SbmlEquations equations = Lowering.lower(document, Map.of());
        List<String> columns =
                equations.besidesTime(wish.columns().isEmpty() ? equations.defaultColumns() : wish.columns());
        columns.forEach(equations::select);
        Course course = new Course(wish.start(), wish.duration(), wish.steps(), columns, wish.tolerances());
        add.accept(MODEL, sbml);
        add.accept(EXPERIMENT, SedWriter.write(document, MODEL, course));
        List<String> warnings = new ArrayList<>();
        add.accept(RESULTS, csv(run(new Archive(about.source(), entries), warnings)));
        add.accept(METADATA, metadata(about));
        extras.forEach(add);
        add.accept(Archive.MANIFEST, manifest(entries.keySet()));
        Zip.write(entries, file);
        return warnings;
    }

    /** Refuses a location at which no further file can be added. */
    public static void requireFree(String location) {
        if (List.of("", MODEL, EXPERIMENT, METADATA, RESULTS, Archive.MANIFEST).contains(location)
                || !Zip.resolve("", location).equals(Optional.of(location))) {
            throw new InputException(
                    "'" + location + "' is not a free location in an archive. Choose one such as data/samples.csv.");
        }
    }

    private static TimeSeries run(Archive archive, List<String> warnings) {
        List<String> omitted = new ArrayList<>();
        List<OutputTable> tables =
                Experiment.run(new SedDocument(archive, EXPERIMENT), UnaryOperator.identity(), warnings, omitted);
        if (!omitted.isEmpty() || tables.isEmpty()) {
            throw new InputException(
                    archive.source + ": the results for the archive cannot be computed. " + String.join(" ", omitted));
        }
        return tables.get(0).series();
    }

    /** The headings are ids, which need no quotes. */
    private static String csv(TimeSeries series) {
        StringBuilder text = new StringBuilder("time");
        series.names().forEach(name -> text.append(',').append(name));
        for (int row = 0; row < series.rows(); row++) {
            text.append('\n').append(Numbers.exact(series.time(row)));
            for (String name : series.names()) {
                text.append(',').append(Numbers.exact(series.value(name, row)));
            }
        }
        return text.append('\n').toString();
    }

    private static String manifest(Set<String> names) {
        String namespace = COMBINE + "omex-manifest";
        List<Xml> contents = Stream.concat(Stream.of("."), names.stream())
                .map(name -> Xml.of(namespace, "content")
                        .with("location", name.equals(".") ? name : "./" + name)
                        .with("format", format(name))
                        .with("master", name.equals(EXPERIMENT) ? "true" : ""))
                .toList();
        return XmlWriter.write(Xml.of(namespace, "omexManifest").add(contents), List.of());
    }

    private static String format(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "" -> COMBINE + "omex";
            case "xml" -> COMBINE + "sbml";
            case "sedml" -> COMBINE + "sed-ml";
            case "rdf" -> COMBINE + "omex-metadata";
            case "csv" -> MEDIA + "text/csv";
            case "json" -> MEDIA + "application/json";
            default -> MEDIA + "text/plain";
        };
    }

    private static String metadata(About about) {
        List<Xml> terms = new ArrayList<>();
        terms.add(term("title", about.name().isEmpty() ? about.id() : about.name()));
        terms.add(term("description", about.description()));
        about.citations().forEach(citation -> terms.add(term("references", citation)));
        terms.add(term(
                "provenance",
                "Written by Petersen from '" + about.id() + "'"
                        + (about.version().isEmpty() ? "." : ", version " + about.version() + ".")));
        terms.removeIf(term -> term.text().isEmpty());
        Xml results = term(
                "description",
                "The expected results of " + EXPERIMENT + ", computed by Petersen with a Rosenbrock method.");
        Xml root = Xml.of(Namespaces.RDF, "rdf:RDF")
                .withDeclarations(Map.of("dcterms", TERMS))
                .add(description(".").add(terms), description("./" + RESULTS).add(results));
        return XmlWriter.write(root, List.of());
    }

    private static Xml description(String location) {
        return Xml.of(Namespaces.RDF, "rdf:Description")
                .withAttributes(List.of(new Xml.Attribute(Namespaces.RDF, "rdf", "about", location)));
    }

    private static Xml term(String name, String text) {
        return Xml.of(TERMS, "dcterms:" + name).addText(text);
    }
}
