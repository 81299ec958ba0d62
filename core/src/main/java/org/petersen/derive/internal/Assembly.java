package org.petersen.derive.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Parameter;

/** Makes the interface of a recipe whose conversions are solved and complete. */
final class Assembly {
    /** An output that is no further below 0 is round-off. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Recipe recipe;
    private final Sides sides;
    private final Composition composition;
    private final FormulaWriter formulas;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final Map<String, String> outputs = new LinkedHashMap<>();
    private final Map<String, Key> lost = new LinkedHashMap<>();
    private final List<Key> doubtful = new ArrayList<>();

    Assembly(Recipe recipe, Sides sides, Composition composition) {
        this.recipe = recipe;
        this.sides = sides;
        this.composition = composition;
        formulas = new FormulaWriter(sides, composition);
    }

    static List<Key> auxiliaries(List<Conversion> conversions, Sides sides) {
        return conversions.stream()
                .flatMap(conversion -> conversion.entries().keySet().stream())
                .distinct()
                .filter(key -> !sides.carried(key))
                .toList();
    }

    Interface build() {
        List<Conversion> conversions = recipe.conversions();
        for (Key key : sides.carried(true)) {
            formulas.parameters.add(
                    Parameter.of(formulas.port(key), recipe.typical().getOrDefault(key, 0.0)));
            inputs.put(key.id(), formulas.port(key).id());
        }
        formulas.rates(Rates.of(conversions, sides), conversions);
        for (Key key : sides.carried(false)) {
            if (conversions.stream().anyMatch(conversion -> conversion.of(key) != 0)) {
                outputs.put(key.id(), formulas.product(key, conversions));
            }
        }
        for (Key key : auxiliaries(conversions, sides)) {
            formulas.product(key, conversions);
            lost.put("auxiliary " + (lost.containsKey("auxiliary " + key.id()) ? sides.name(key) : key.id()), key);
        }
        recipe.stripped().forEach(key -> lost.put("stripped " + key.id(), key));
        List<Interface.Warning> warnings = directionCheck();
        recipe.copies().forEach((key, original) -> {
            formulas.assignments.add(new Derived(formulas.port(key), copy(key, original), false));
            outputs.put(key.id(), formulas.port(key).id());
        });
        return new Interface(
                recipe.about(),
                sides.origin().about().source(),
                sides.destination().about().source(),
                formulas.parameters,
                formulas.assignments,
                inputs,
                outputs,
                composition.properties().stream().map(this::claim).toList(),
                warnings);
    }

    /** Once it is built, the outputs that can turn negative. */
    List<Key> doubtful() {
        return doubtful;
    }

    private Expr copy(Key key, Key original) {
        Expr value = Expr.symbol(formulas.port(original).id());
        String a = composition.amount(key);
        String b = composition.amount(original);
        return a.equals(b) || a.isEmpty() || b.isEmpty() ? value : Expr.of(Op.MUL, Expr.number(1, a + "/" + b), value);
    }

    /** A warning for each output that some input lowers. The others cannot turn negative. */
    private List<Interface.Warning> directionCheck() {
        Map<String, Expr> known = new LinkedHashMap<>();
        formulas.parameters.forEach(p -> known.put(p.id(), p.value().orElseThrow()));
        formulas.assignments.forEach(derived -> known.put(derived.id(), derived.formula()));
        inputs.values().forEach(known::remove);
        Definitions definitions = new Definitions(known);
        List<Interface.Warning> warnings = new ArrayList<>();
        outputs.forEach((component, id) -> {
            Expr output = definitions.expand(Expr.symbol(id));
            List<String> lowering = inputs.keySet().stream()
                    .filter(input ->
                            output.derivative(Ordered.get(inputs, input)).value() < -NEGLIGIBLE)
                    .toList();
            if (!lowering.isEmpty()) {
                doubtful.add(new Key(false, component));
                String unit = composition.unit(new Key(false, component));
                Label label = formulas.label("lack_" + component, "how far " + component + " is below 0", unit, "");
                Expr lack = Expr.of(Op.SUB, Expr.of(Op.NEG, Expr.symbol(id)), Expr.number(NEGLIGIBLE, unit));
                formulas.assignments.add(new Derived(label, lack, false));
                warnings.add(new Interface.Warning(
                        label.id(),
                        "The direction check fails: " + component + " is negative. The conversions do not suit a"
                                + " sample with this much " + String.join(" or ", lowering) + "."));
            }
        });
        return warnings;
    }

    private Interface.Conservation claim(String property) {
        Map<String, Expr> contents = new LinkedHashMap<>();
        Stream.concat(
                        sides.carried(true).stream(),
                        sides.carried(false).stream().filter(key -> outputs.containsKey(key.id())))
                .filter(composition::has)
                // A 0 must be stated where the model's own content would count otherwise.
                .filter(key -> composition.of(key, property) != 0
                        || sides.component(key).stream()
                                .map(Component::contents)
                                .anyMatch(own -> own.containsKey(property)))
                .forEach(key -> contents.put(formulas.port(key).id(), content(key, property)));
        Map<String, Expr> losses = new LinkedHashMap<>();
        lost.forEach((name, key) -> losses.put(
                name,
                content(key, property).times(Expr.symbol(formulas.port(key).id()))));
        losses.put(
                "rounding of the tables",
                Expr.sum(recipe.conversions().stream()
                        .filter(c ->
                                Math.abs(c.gain(property, composition)) > 1e-12 * c.turnover(property, composition))
                        .map(c -> Expr.number(-c.gain(property, composition)).times(formulas.rate(c)))
                        .toList()));
        losses.values().removeIf(loss -> loss.is(0));
        return new Interface.Conservation(property, Chemistry.unit(property), contents, losses);
    }

    private Expr content(Key key, String property) {
        return Expr.number(Continuity.tidy(composition.of(key, property)));
    }
}
