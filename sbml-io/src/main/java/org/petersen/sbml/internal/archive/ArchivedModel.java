package org.petersen.sbml.internal.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.sbml.internal.comp.Flattener;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlWriter;

/** An SBML file of an archive, with the changes that SED-ML makes to it. */
record ArchivedModel(Archive archive, String entry, Xml root, boolean changed) {
    private static final String AMOUNT = "initialAmount";
    private static final String CONCENTRATION = "initialConcentration";

    static ArchivedModel of(Archive archive, String entry) {
        return new ArchivedModel(archive, entry, archive.xml(entry), false);
    }

    ArchivedModel with(Xml change, Collection<String> warnings) {
        if (!change.name().equals("changeAttribute")) {
            throw new InputException("its model is changed by <" + change.name() + ">, which Petersen does not apply.");
        }
        XPathTarget target = XPathTarget.of(change.get("target"), root);
        Xml element = target.element();
        String attribute = target.attribute().isEmpty() ? valueOf(element) : target.attribute();
        String value = change.get("newValue");
        if (value.isEmpty()
                || element.attributes().stream()
                        .anyMatch(a ->
                                a.name().equals(attribute) && !a.namespace().isEmpty())) {
            throw new InputException("Petersen cannot set " + change.get("target") + " to '" + value + "'.");
        }
        if (attribute.equals(AMOUNT) || attribute.equals(CONCENTRATION)) {
            element = element.with(AMOUNT, "").with(CONCENTRATION, "");
        }
        if (target.path().size() == 4 && isComputed(element.get("id"))) {
            warnings.add(
                    "The change to '" + element.get("id")
                            + "' has no effect on its value, which a formula of the model gives. Some simulators drop the formula.");
        }
        return new ArchivedModel(archive, entry, target.replacedBy(element.with(attribute, value)), true);
    }

    /** Some tools point at the element, and mean its value. */
    private static String valueOf(Xml element) {
        return switch (element.name()) {
            case "parameter", "localParameter" -> "value";
            case "compartment" -> "size";
            case "species" -> isAmount(element) ? AMOUNT : CONCENTRATION;
            default -> throw new InputException("a change names no attribute of <" + element.name() + ">.");
        };
    }

    private static boolean isAmount(Xml species) {
        return species.flag("hasOnlySubstanceUnits");
    }

    private boolean isComputed(String id) {
        return root.descendants().stream()
                .anyMatch(rule -> (rule.name().equals("initialAssignment")
                                && rule.get("symbol").equals(id))
                        || (rule.name().equals("assignmentRule")
                                && rule.get("variable").equals(id)));
    }

    /** What a variable of SED-ML reads, by the name that users select it by: {@code [S]}, {@code S} or {@code r.k}. */
    String quantity(Xml variable) {
        XPathTarget target = XPathTarget.of(variable.get("target"), root);
        List<Xml> path = target.path();
        String id = XPathTarget.id(target.element());
        String kind = target.element().name();
        String symbol = variable.get("symbol").replace('_', ':');
        if (path.size() > 3
                && path.get(1).name().equals("model")
                && List.of("", "value", "size").contains(target.attribute())) {
            if (kind.startsWith("specie") && !kind.endsWith("Reference")) {
                return switch (symbol) {
                    case "" -> isAmount(target.element()) ? id : "[" + id + "]";
                    case "KISAO:0000836", "urn:sedml:symbol:amount" -> id;
                    case "KISAO:0000838", "urn:sedml:symbol:concentration" -> "[" + id + "]";
                    default -> throw new InputException("Petersen does not report the symbol " + symbol + ".");
                };
            }
            if (symbol.isEmpty() || (kind.equals("reaction") && symbol.equals("KISAO:0000639"))) {
                return path.size() > 5 && path.get(4).name().equals("kineticLaw")
                        ? XPathTarget.id(path.get(3)) + "." + id
                        : id;
            }
        }
        throw new InputException("Petersen does not report " + (symbol + " " + variable.get("target")).strip() + ".");
    }

    /** The document with its submodels merged. Only a model that names other files needs the disk. */
    SbmlDocument document() {
        byte[] content =
                changed ? XmlWriter.write(root, List.of()).getBytes(StandardCharsets.UTF_8) : archive.content(entry);
        SbmlDocument document = DocumentReader.read(content, entry);
        if (root.child("model").isEmpty()
                || root.children().stream().noneMatch(list -> list.name().equals("listOfExternalModelDefinitions"))) {
            return Flattener.flatten(document, Optional.empty());
        }
        try {
            return flattenIn(Files.createTempDirectory("petersen").toRealPath(), document);
        } catch (IOException | InvalidPathException e) {
            throw new InputException(
                    "the files of its submodels cannot be unpacked into a temporary folder: " + e.getMessage(), e);
        }
    }

    private SbmlDocument flattenIn(Path folder, SbmlDocument document) throws IOException {
        try {
            for (String name : Stream.concat(Stream.of(entry), archive.models().stream())
                    .distinct()
                    .toList()) {
                Path file = folder.resolve(name).normalize();
                if (!file.startsWith(folder)) {
                    throw new InputException("the entry '" + name + "' points outside the archive.");
                }
                Files.createDirectories(file.getParent());
                Files.write(file, archive.content(name));
            }
            return Flattener.flatten(document, Optional.of(folder.resolve(entry)));
        } catch (InputException e) {
            throw new InputException(
                    String.valueOf(e.getMessage())
                            .replace(folder + folder.getFileSystem().getSeparator(), ""),
                    e);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
