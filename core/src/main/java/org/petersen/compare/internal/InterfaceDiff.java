package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.petersen.compare.Diff;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Property;

/** Compares two interfaces as models without processes: the inputs are their states, and the outputs their results. */
public final class InterfaceDiff {
    private InterfaceDiff() {}

    public static Diff run(Interface a, Interface b) {
        Differences found = new Differences();
        if (!a.origin().equals(b.origin()) || !a.destination().equals(b.destination())) {
            found.difference(
                    "model",
                    "A leads from " + a.origin() + " to " + a.destination() + ", and B from " + b.origin() + " to "
                            + b.destination());
        }
        Set<String> outputs = new LinkedHashSet<>(a.outputs().keySet());
        outputs.addAll(b.outputs().keySet());
        return ModelDiff.run(asModel(a, outputs), asModel(b, outputs), found);
    }

    /** The ids have blanks, so that they meet none of the interface's own. */
    private static Model asModel(Interface link, Set<String> outputs) {
        List<Component> states = new ArrayList<>();
        List<Derived> derived = new ArrayList<>(link.assignments());
        Map<String, Parameter> parameters =
                link.parameters().stream().collect(Collectors.toMap(Parameter::id, Function.identity()));
        link.inputs().forEach((component, id) -> {
            Parameter input = Ordered.get(parameters, id);
            Label label = Label.of("input " + component, input.unit());
            states.add(new Component(
                    label,
                    Phase.SOLUBLE,
                    Model.LIQUID,
                    Map.of(),
                    input.value(),
                    true,
                    Optional.empty(),
                    Optional.empty()));
            derived.add(new Derived(input.label(), Expr.symbol(label.id()), false));
        });
        for (String component : outputs) {
            String id = link.outputs().get(component);
            derived.add(result("output " + component, id == null ? Expr.ZERO : Expr.symbol(id)));
        }
        Map<String, String> streams = new HashMap<>();
        link.inputs().forEach((component, id) -> streams.put(id, "input " + component));
        link.outputs().forEach((component, id) -> streams.put(id, "output " + component));
        for (Interface.Conservation balance : link.conserves()) {
            balance.contents()
                    .forEach((id, content) -> derived.add(
                            result(balance.property() + " content of " + streams.getOrDefault(id, id), content)));
            derived.add(result(
                    "loss of " + balance.property(), Expr.sum(balance.losses().values())));
        }
        return Model.builder(link.about())
                .properties(link.conserves().stream()
                        .map(balance -> new Property(balance.property(), "", balance.unit(), true))
                        .toList())
                .components(states)
                .parameters(link.constants())
                .derived(derived)
                .build();
    }

    private static Derived result(String id, Expr formula) {
        return new Derived(Label.of(id), formula, true);
    }
}
