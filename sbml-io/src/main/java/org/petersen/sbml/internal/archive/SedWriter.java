package org.petersen.sbml.internal.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.mathml.MathWriter;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlWriter;

/** Writes one uniform time course as SED-ML Level 1 Version 3, which more tools read than any later version. */
final class SedWriter {
    static final String REPORT = "results";
    private static final String NAMESPACE = "http://sed-ml.org/sed-ml/level1/version3";

    private final SbmlModel model;
    private final Ids ids = new Ids(List.of("model", "simulation", "task", REPORT, "plot"));
    private final List<Xml> generators = new ArrayList<>();
    private final List<Xml> dataSets = new ArrayList<>();
    private final List<Xml> curves = new ArrayList<>();

    private SedWriter(SbmlModel model) {
        this.model = model;
    }

    static String write(SbmlDocument document, String source, ArchiveWriter.Course course) {
        SedWriter writer = new SedWriter(document.model());
        Xml clock = writer.variable("time").with("symbol", "urn:sedml:symbol:time");
        String time = writer.report("time", List.of(clock), Expr.symbol(clock.get("id")));
        for (String column : course.columns()) {
            writer.curves.add(element("curve", writer.ids.fresh("curve_" + bare(column)))
                    .with("logX", "false")
                    .with("logY", "false")
                    .with("xDataReference", time)
                    .with("yDataReference", writer.report(column)));
        }
        Level level = document.level();
        Xml root = Xml.of(NAMESPACE, "sedML")
                .with("level", "1")
                .with("version", "3")
                .withDeclarations(Map.of("sbml", level.namespace()))
                .add(
                        list("Simulations", List.of(simulation(course))),
                        list(
                                "Models",
                                List.of(element("model", "model")
                                        .with(
                                                "language",
                                                "urn:sedml:language:sbml.level-" + level.level() + ".version-"
                                                        + level.version())
                                        .with("source", source))),
                        list(
                                "Tasks",
                                List.of(element("task", "task")
                                        .with("modelReference", "model")
                                        .with("simulationReference", "simulation"))),
                        list("DataGenerators", writer.generators),
                        list(
                                "Outputs",
                                List.of(
                                        element("report", REPORT).add(list("DataSets", writer.dataSets)),
                                        element("plot2D", "plot").add(list("Curves", writer.curves)))));
        return XmlWriter.write(root, List.of());
    }

    private static Xml simulation(ArchiveWriter.Course course) {
        List<Xml> tolerances = List.of(
                tolerance(Algorithm.RELATIVE, course.tolerances().relative()),
                tolerance(Algorithm.ABSOLUTE, course.tolerances().absolute()));
        return element("uniformTimeCourse", "simulation")
                .with("initialTime", "0")
                .with("outputStartTime", Numbers.exact(course.start()))
                .with("outputEndTime", Numbers.exact(Task.sum(course.start(), course.duration())))
                .with("numberOfPoints", Integer.toString(course.steps()))
                .add(element("algorithm", "")
                        .with("kisaoID", Algorithm.CVODE)
                        .add(list("AlgorithmParameters", tolerances)));
    }

    private static Xml tolerance(String term, double value) {
        return element("algorithmParameter", "").with("kisaoID", term).with("value", Numbers.exact(value));
    }

    /** A target means what the id means in SBML, so the other of amount and concentration is a formula. */
    private String report(String column) {
        String id = bare(column);
        Xml variable = variable(id).with("target", target(id));
        Expr value = Expr.symbol(variable.get("id"));
        SbmlSpecies species = SbmlElement.byId(model.species()).get(id);
        if (species == null || species.hasOnlySubstanceUnits() == column.equals(id)) {
            return report(column, List.of(variable), value);
        }
        Xml size = variable(species.compartment()).with("target", target(species.compartment()));
        return report(
                column,
                List.of(variable, size),
                Expr.of(column.equals(id) ? Op.MUL : Op.DIV, value, Expr.symbol(size.get("id"))));
    }

    private String report(String label, List<Xml> variables, Expr formula) {
        String id = ids.fresh("data_" + bare(label));
        generators.add(element("dataGenerator", id)
                .with("name", label)
                .add(list("Variables", variables), new MathWriter(Level.L3V1).value(formula)));
        dataSets.add(element("dataSet", ids.fresh("column_" + bare(label)))
                .with("label", label)
                .with("dataReference", id));
        return id;
    }

    private Xml variable(String name) {
        return element("variable", ids.fresh("value_" + name)).with("taskReference", "task");
    }

    private String target(String id) {
        Map<String, List<? extends SbmlElement>> kinds = Map.of(
                "Species/sbml:species", model.species(),
                "Parameters/sbml:parameter", model.parameters(),
                "Compartments/sbml:compartment", model.compartments(),
                "Reactions/sbml:reaction", model.reactions());
        String owner = id.replaceFirst("\\..*", "");
        String below = owner.equals(id) ? "" : "/sbml:kineticLaw/*/*[@id='" + id.substring(owner.length() + 1) + "']";
        return kinds.entrySet().stream()
                .filter(kind -> kind.getValue().stream()
                        .anyMatch(element -> element.id().equals(owner)))
                .findFirst()
                .map(kind -> "/sbml:sbml/sbml:model/sbml:listOf" + kind.getKey() + "[@id='" + owner + "']" + below)
                .orElse("/sbml:sbml/sbml:model/descendant::*[@id='" + id + "']");
    }

    private static String bare(String column) {
        return column.replaceAll("[\\[\\]]", "");
    }

    private static Xml element(String name, String id) {
        return Xml.of(NAMESPACE, name).with("id", id);
    }

    private static Xml list(String name, List<Xml> members) {
        return Xml.of(NAMESPACE, "listOf" + name).add(members);
    }
}
