package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.Glossary;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.plant.internal.Sensor;
import org.petersen.plant.internal.Washout;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Guard;
import org.petersen.system.Variable;
import org.petersen.system.internal.Kinetics;

/** Each kind of item as equations, with the words that go with them. */
public final class Subjects {
    private Subjects() {}

    public static Subject of(EquationSystem system, Map<String, Expr> outputs, About about, List<Quantity> described) {
        outputs.values().forEach(formula -> formula.symbols().forEach(id -> require(system, id)));
        Map<String, Label> labels = labels(described);
        for (Quantity quantity : described) {
            // In SBML the variable of a component may be its amount, whose unit is another.
            String id = quantity.id();
            if (quantity instanceof Component && !Expr.symbol(id).equals(outputs.get("[" + id + "]"))) {
                labels.put(id, label(id, quantity.label().name(), "", List.of()));
            }
        }
        return new Subject(
                system,
                outputs,
                List.of(about),
                id -> labels.getOrDefault(id, Label.of(id)),
                Set.of(),
                false,
                List.of());
    }

    public static Subject of(Interface conversion) {
        EquationSystem.Builder system =
                EquationSystem.builder(conversion.about().source());
        for (Parameter parameter : conversion.parameters()) {
            boolean input = conversion.inputs().containsValue(parameter.id());
            system.add(new Variable(
                    parameter.id(),
                    input ? Variable.Kind.INPUT : Variable.Kind.PARAMETER,
                    input ? parameter.value().orElse(Expr.ZERO) : Kinetics.value(conversion.about(), parameter),
                    parameter.unit()));
        }
        conversion
                .assignments()
                .forEach(step ->
                        system.add(new Variable(step.id(), Variable.Kind.ASSIGNED, step.formula(), step.unit())));
        for (Interface.Warning warning : conversion.warnings()) {
            Expr amount = Expr.symbol(warning.when());
            system.guard(new Guard(
                    Expr.of(Op.GT, amount, Expr.ZERO),
                    amount,
                    false,
                    warning.message().replaceFirst("\\.$", ""),
                    ""));
        }
        Map<String, Expr> outputs = new LinkedHashMap<>();
        conversion.outputs().forEach((component, id) -> outputs.put(component, Expr.symbol(id)));
        Map<String, Label> labels =
                labels(Stream.<Quantity>concat(conversion.parameters().stream(), conversion.assignments().stream())
                        .toList());
        conversion
                .inputs()
                .forEach((component, id) ->
                        labels.put(id, label(id, Ordered.get(labels, id).name(), "", headers(Label.of(component)))));
        return new Subject(
                system.build(),
                outputs,
                List.of(conversion.about()),
                id -> Ordered.get(labels, id),
                Ordered.copyOf(conversion.inputs().values()),
                false,
                List.of());
    }

    /** With no variable named, the outputs are all that leaves the plant. */
    public static Subject of(Plant plant, List<String> variables) {
        PlantEquations equations = PlantEquations.of(plant);
        Glossary glossary = new Glossary(plant, equations);
        Map<String, Expr> outputs = new LinkedHashMap<>();
        (variables.isEmpty() ? glossary.outlets() : variables)
                .forEach(id -> outputs.put(id, require(equations.system(), id)));
        List<String> warnings = new ArrayList<>(equations.warnings());
        if (plant.protocol().runIn() > 0) {
            warnings.add("The program starts from the steady state, without the run-in of "
                    + Numbers.rounded(plant.protocol().runIn()) + " d that the plant's protocol has.");
        }
        List<About> abouts = Stream.concat(
                        Stream.of(plant.about()),
                        plant.models().values().stream().map(Model::about))
                .toList();
        EquationSystem settled = settled(plant, equations.system(), warnings);
        Map<String, List<String>> headers = influent(plant);
        Set<String> feed = Ordered.copyOf(headers.keySet());
        headers.putAll(noise(plant));
        glossary.undriven().ifPresent(warnings::add);
        Function<String, Label> label = id -> label(id, glossary.meaning(id), "", headers.getOrDefault(id, List.of()));
        return new Subject(settled, outputs, abouts, label, feed, true, warnings);
    }

    /** The benchmarks' table of noise numbers its columns. One column can drive only one input. */
    private static Map<String, List<String>> noise(Plant plant) {
        Map<String, List<String>> headers = new HashMap<>();
        plant.controls().forEach((id, block) -> {
            Expr channel = block.settings().get(Sensor.CHANNEL);
            if (channel != null) {
                headers.put(id + "." + Sensor.NOISE, List.of("n" + channel));
            }
        });
        List<List<String>> all = List.copyOf(headers.values());
        headers.values().removeIf(header -> Collections.frequency(all, header) > 1);
        return headers;
    }

    private static Map<String, List<String>> influent(Plant plant) {
        String unit = plant.influent().id();
        Map<String, List<String>> feed = new LinkedHashMap<>();
        feed.put(unit + ".flow", List.of("Q", "flow", "Qi", "Qin", "Q0"));
        feed.put(unit + ".temperature", List.of("T", "temperature", "Temp"));
        plant.model(unit).transported().forEach(c -> feed.put(unit + "." + c.id(), headers(c.label())));
        return feed;
    }

    private static List<String> headers(Label label) {
        return Stream.concat(Stream.of(label.id(), label.id().replace("_", "")), label.aliases().stream())
                .distinct()
                .toList();
    }

    /** Other solvers take long over the way from a rough start, so the program gets the end of it. */
    private static EquationSystem settled(Plant plant, EquationSystem system, List<String> warnings) {
        Simulation simulation = CompiledSystem.of(system).start(0, Tolerances.PLANT);
        try {
            simulation.settle();
        } catch (SolverException e) {
            warnings.add("The start values are not a steady state: " + e.getMessage());
            return system;
        }
        warnings.addAll(simulation.warnings());
        EquationSystem settled = system;
        List<String> changing = new ArrayList<>(system.derivatives().keySet());
        system.events().forEach(event -> changing.addAll(event.assignments().keySet()));
        // Without its seed, a biomass could not come back under other settings.
        changing.removeAll(Washout.states(plant, simulation::value));
        Washout.in(plant, simulation::value)
                .forEach(gone -> warnings.add("At the steady state " + gone + ". That biomass keeps its start value,"
                        + " so the program finds the steady state anew in each run."));
        for (String id : changing) {
            settled = settled.with(id, simulation.value(id));
        }
        return settled;
    }

    private static Expr require(EquationSystem system, String id) {
        if (!system.variables().containsKey(id)) {
            throw new InputException(system.name() + ": there is no variable '" + id + "'."
                    + Names.hint(id, system.variables().keySet()));
        }
        return Expr.symbol(id);
    }

    private static Map<String, Label> labels(List<Quantity> quantities) {
        Map<String, Label> labels = new HashMap<>();
        quantities.forEach(q -> labels.put(q.id(), label(q.id(), q.label().name(), q.unit(), List.of())));
        return labels;
    }

    private static Label label(String id, String meaning, String unit, List<String> headers) {
        return new Label(id, meaning, unit, "", headers, Set.of());
    }
}
