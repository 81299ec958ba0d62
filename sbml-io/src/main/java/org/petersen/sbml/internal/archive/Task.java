package org.petersen.sbml.internal.archive;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.equations.Lowering;
import org.petersen.sbml.internal.equations.SbmlEquations;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** A uniform time course of one model. It is told what to record, and then run once. */
final class Task {
    private final ArchivedModel model;
    private final SbmlEquations equations;
    private final Xml simulation;
    private final Tolerances tolerances;
    private final double origin;
    private final Map<String, Expr> recorded = new LinkedHashMap<>();
    private final Collection<String> warnings;
    private @Nullable TimeSeries result;

    Task(SedDocument sed, Xml task, UnaryOperator<Tolerances> accuracy, Collection<String> warnings) {
        if (!task.name().equals("task")) {
            throw new InputException("it is a <" + task.name() + ">, and Petersen runs only plain tasks.");
        }
        simulation = sed.get("listOfSimulations", task.get("simulationReference"));
        if (!simulation.name().equals("uniformTimeCourse")) {
            throw new InputException(
                    "its simulation is a <" + simulation.name() + ">, and Petersen runs only uniform time courses.");
        }
        this.warnings = warnings;
        tolerances = accuracy.apply(Algorithm.tolerances(simulation, warnings));
        origin = SedDocument.number(simulation, "initialTime");
        model = sed.model(task.get("modelReference"), warnings);
        equations = Lowering.lower(startingAt(origin, model.document()), Map.of());
        equations.warnings().forEach(warning -> warnings.add(model.entry() + ": " + warning));
    }

    /** The solver's clock starts at 0, so the model gets one that is ahead of it. */
    private static SbmlDocument startingAt(double origin, SbmlDocument document) {
        if (origin == 0) {
            return document;
        }
        Expr clock = Expr.TIME.plus(Expr.number(origin));
        return document.withModel(Inliner.withoutFunctions(document.model())
                .mapMath(math -> Graph.fold(math, (node, args) -> node.op() == Op.TIME ? clock : node.withArgs(args))));
    }

    /** Has a variable of SED-ML recorded, and returns the name of its column. */
    String record(Xml variable) {
        String name = model.quantity(variable);
        recorded.put(name, equations.select(name));
        return name;
    }

    void run() {
        if (recorded.isEmpty()) {
            equations.defaultColumns().forEach(name -> recorded.put(name, equations.select(name)));
        }
        double first = SedDocument.number(simulation, "outputStartTime");
        double last = SedDocument.number(simulation, "outputEndTime");
        // Despite its name, the older attribute counts intervals too.
        double steps = SedDocument.number(
                simulation, simulation.get("numberOfSteps").isEmpty() ? "numberOfPoints" : "numberOfSteps");
        if (first < origin || last <= first || steps != (int) steps) {
            throw simulation.error(
                    "a time course needs initialTime <= outputStartTime < outputEndTime, and a whole number of steps.");
        }
        Runs.TimeCourse course = Runs.timeCourse(
                equations.system(), recorded, sum(first, -origin), sum(last, -first), (int) steps, tolerances);
        warnings.addAll(course.warnings());
        Map<String, double[]> columns = new LinkedHashMap<>();
        recorded.keySet().forEach(name -> columns.put(name, course.series().column(name)));
        result = new TimeSeries(
                Arrays.stream(course.series().times())
                        .map(time -> sum(time, origin))
                        .toArray(),
                columns);
    }

    /** In decimals, so that 0.1 and 0.2 make 0.3. */
    static double sum(double a, double b) {
        return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
    }

    TimeSeries result() {
        return Objects.requireNonNull(result);
    }
}
