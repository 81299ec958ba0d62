package org.petersen.sbml.internal.archive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.mathml.MathReader;
import org.petersen.sbml.internal.xml.Xml;

/** A data generator: a formula over what tasks record. */
final class DataGenerator {
    private static final String FUNCTIONS = "http://sed-ml.org/#";

    private final Expr formula;
    private final Map<String, Double> parameters = new HashMap<>();
    private final Map<String, Supplier<double[]>> variables = new LinkedHashMap<>();
    private final Set<String> clocks = new HashSet<>();
    final Set<Task> tasks = new LinkedHashSet<>();

    DataGenerator(Xml element, Function<String, Task> taskById) {
        formula = element.children().stream()
                .filter(child -> child.name().equals("math"))
                .findFirst()
                .flatMap(math -> MathReader.read(withPlainCalls(math)))
                .orElseThrow(() -> element.error("it has no formula."));
        SedDocument.members(element, "listOfParameters")
                .forEach(p -> parameters.put(p.get("id"), SedDocument.number(p, "value")));
        SedDocument.members(element, "listOfVariables").forEach(variable -> add(variable, taskById));
    }

    private void add(Xml given, Function<String, Task> taskById) {
        // Some tools write as the term what belongs in the symbol.
        Xml variable = given.get("symbol").isEmpty() && given.get("term").matches("KISAO[:_]000083[268]")
                ? given.with("symbol", given.get("term")).with("term", "")
                : given;
        String term = variable.get("term") + variable.get("dimensionTerm");
        if (!variable.name().equals("variable") || !term.isEmpty()) {
            throw new InputException(
                    "Petersen does not work out a <" + variable.name() + "> with the term " + term + ".");
        }
        Task task = taskById.apply(variable.get("taskReference"));
        tasks.add(task);
        if (List.of("urn:sedml:symbol:time", "KISAO:0000832")
                .contains(variable.get("symbol").replace('_', ':'))) {
            clocks.add(variable.get("id"));
            variables.put(variable.get("id"), () -> task.result().times());
        } else {
            String column = task.record(variable);
            variables.put(variable.get("id"), () -> task.result().column(column));
        }
    }

    /** SBML's MathML does not know SED-ML's functions of a whole course, such as max. */
    private static Xml withPlainCalls(Xml element) {
        String url = element.get("definitionURL");
        if (element.name().equals("csymbol") && url.startsWith(FUNCTIONS)) {
            return Xml.of(element.namespace(), "ci").addText(url.substring(FUNCTIONS.length()));
        }
        return element.withContent(element.content().stream()
                .map(node -> node instanceof Xml child ? withPlainCalls(child) : node)
                .toList());
    }

    boolean isTime() {
        return formula.op() == Op.SYMBOL && clocks.contains(formula.name());
    }

    /** Its values at the times of its tasks, which must have been run. */
    double[] values(double[] times) {
        if (!tasks.stream().allMatch(task -> Arrays.equals(task.result().times(), times))) {
            throw new InputException("it joins tasks that report at different times.");
        }
        Map<String, double[]> columns = new HashMap<>();
        variables.forEach((id, values) -> columns.put(id, values.get()));
        Function<Expr, DoubleStream> course =
                part -> IntStream.range(0, times.length).mapToDouble(row -> {
                    Map<String, Double> known = new HashMap<>(parameters);
                    known.put("time", times[row]);
                    columns.forEach((id, values) -> known.put(id, values[row]));
                    return part.evaluate(known);
                });
        Expr plain = Graph.fold(
                formula,
                (node, args) -> node.op() == Op.CALL && args.size() == 1
                        ? Expr.number(aggregate(node.name(), course.apply(args.get(0))))
                        : node.withArgs(args));
        return course.apply(plain).toArray();
    }

    private static double aggregate(String function, DoubleStream values) {
        return switch (function) {
            case "min" -> values.min().orElseThrow();
            case "max" -> values.max().orElseThrow();
            case "sum" -> values.sum();
            case "product" -> values.reduce(1, (a, b) -> a * b);
            default -> throw new InputException("Petersen does not know the function '" + function + "'.");
        };
    }
}
