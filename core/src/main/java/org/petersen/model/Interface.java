package org.petersen.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.internal.Quantities;

/**
 * Assignments that turn the concentrations of one model's components into those of another's.
 *
 * @param origin the id of the model that it reads
 * @param destination the id of the model that it writes
 * @param parameters its constants, and its inputs with the values of a typical sample
 * @param assignments the formulas that lead from the inputs to the outputs
 * @param inputs for each component of the origin, the parameter that receives it
 * @param outputs for each component of the destination, the assignment that gives it; the others are 0
 * @param conserves the balances that it claims to close
 */
public record Interface(
        About about,
        String origin,
        String destination,
        List<Parameter> parameters,
        List<Derived> assignments,
        Map<String, String> inputs,
        Map<String, String> outputs,
        List<Conservation> conserves,
        List<Warning> warnings)
        implements Item {
    public Interface {
        parameters = List.copyOf(parameters);
        assignments = List.copyOf(assignments);
        inputs = Ordered.copyOf(inputs);
        outputs = Ordered.copyOf(outputs);
        conserves = List.copyOf(conserves);
        warnings = List.copyOf(warnings);
        List<Quantity> all = Stream.<Quantity>concat(parameters.stream(), assignments.stream())
                .toList();
        Quantities.requireDistinct(about, all.stream().map(Quantity::id));
        Set<String> ids = Quantities.idSet(all);
        Quantities.requireKnown(about, "an input", "parameter", inputs.values(), Quantities.idSet(parameters));
        Quantities.requireKnown(about, "an output", "parameter", outputs.values(), ids);
        Quantities.requireKnown(
                about,
                "a warning",
                "parameter",
                warnings.stream().map(Warning::when).toList(),
                ids);
        for (Conservation conserved : conserves) {
            String place = "the balance of " + conserved.property();
            Quantities.requireKnown(
                    about, place, "parameter", conserved.contents().keySet(), ids);
        }
    }

    /**
     * A property of which as much goes in as comes out or is declared lost.
     *
     * @param contents the interface's own content for an input or output, by its id here, in place of the model's
     * @param losses by name, per m3
     */
    public record Conservation(String property, String unit, Map<String, Expr> contents, Map<String, Expr> losses) {
        public Conservation {
            contents = Ordered.copyOf(contents);
            losses = Ordered.copyOf(losses);
        }
    }

    /** What the user is told when the quantity with the id {@code when} is above 0. */
    public record Warning(String when, String message) {}

    /** What each parameter that has a value, and each assignment, stands for. */
    public Map<String, Expr> formulas() {
        return Quantities.formulas(parameters, assignments);
    }

    /** The parameters that are not inputs. */
    public List<Parameter> constants() {
        return parameters.stream().filter(p -> !inputs.containsValue(p.id())).toList();
    }

    /** A component of the origin stands for its input, and so changes the typical sample. */
    @Override
    public Interface with(String parameter, double value) {
        String id = Quantities.idSet(parameters).contains(parameter)
                ? parameter
                : inputs.getOrDefault(parameter, parameter);
        List<Parameter> changed = Quantities.with(about, parameters, assignments, id, value);
        return new Interface(about, origin, destination, changed, assignments, inputs, outputs, conserves, warnings);
    }
}
