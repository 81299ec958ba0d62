package org.petersen.derive.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.derive.Derivation;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Role;
import org.petersen.model.Translator;

/** The continuity-based method of Vanrolleghem et al. (2005), from a table of conversions to an interface. */
public final class Deriver {
    private final Recipe recipe;
    private final Sides sides;
    private final Composition composition;
    private final String source;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Deriver(Recipe recipe, Sides sides, Composition composition) {
        this.recipe = recipe;
        this.sides = sides;
        this.composition = composition;
        source = recipe.about().source();
    }

    public static Derivation derive(Recipe recipe, Sides sides, Composition composition) {
        return new Deriver(recipe, sides, composition).derive();
    }

    private Derivation derive() {
        List<Conversion> solved = recipe.conversions().stream()
                .map(conversion -> Continuity.solve(conversion, sides, composition))
                .toList();
        solved.forEach(this::checkSigns);
        solved.forEach(this::checkRounding);
        Set<Key> stripped = stripped(solved);
        List<Conversion> all = Rates.complete(solved, sides, composition, source);
        all.subList(solved.size(), all.size())
                .forEach(pool -> notes.add("the conversion '" + pool.name() + "' was added to use both up, as they"
                        + " have the same composition. Its rate may be negative."));
        checkOutputs(all);
        note(
                Assembly.auxiliaries(all, sides),
                "no stream carries these auxiliary components, so they are declared lost");
        noteUnbalanced();
        Map<Key, Double> typical = typical();
        Assembly assembly =
                new Assembly(new Recipe(recipe.about(), all, stripped, recipe.copies(), typical), sides, composition);
        Interface conversion = assembly.build();
        note(assembly.doubtful(), "some inputs lower these outputs, so the interface warns when one is negative");
        Map<String, Double> sample = new LinkedHashMap<>();
        typical.forEach((key, value) -> sample.put(key.id(), value));
        new Translator(conversion, sides.origin(), sides.destination())
                .translate(sample, Map.of())
                .warnings()
                .forEach(warning -> warnings.add(source + ": for the typical sample: " + warning));
        return new Derivation(
                conversion, all.stream().flatMap(this::coefficients).toList(), warnings, notes);
    }

    private Stream<Derivation.Coefficient> coefficients(Conversion conversion) {
        return conversion.entries().keySet().stream()
                .map(key -> new Derivation.Coefficient(
                        conversion.name(),
                        sides.name(key.origin()),
                        key.id(),
                        conversion.of(key),
                        conversion.unknowns().contains(key)));
    }

    /** Source-sinks may have either sign, and so may everything in a conversion within the origin. */
    private void checkSigns(Conversion conversion) {
        List<Key> products = conversion.entries().keySet().stream()
                .filter(key -> sides.carried(key) && composition.isProduct(key))
                .toList();
        if (products.stream().allMatch(Key::origin)) {
            return;
        }
        products.stream()
                .filter(key -> key.origin() == conversion.of(key) > 0)
                .forEach(key -> warnings.add(conversion.subject() + " runs against the direction of the interface: it "
                        + (key.origin() ? "makes " : "consumes ") + Numbers.rounded(Math.abs(conversion.of(key)))
                        + " of " + sides.name(key) + ". Check its fixed entries."));
    }

    private void checkRounding(Conversion conversion) {
        List<String> rounded = composition.properties().stream()
                .filter(property -> Math.abs(conversion.gain(property, composition))
                        > 1e-8 * conversion.turnover(property, composition))
                .toList();
        if (!rounded.isEmpty()) {
            warnings.add(conversion.subject() + " balances " + String.join(", ", rounded) + " only to the digits given."
                    + " The rest is declared lost; write ? for its source-sinks to close it exactly.");
        }
    }

    /** What no conversion takes must be a gas, hold nothing or be declared, so that a forgotten row is no loss. */
    private Set<Key> stripped(List<Conversion> conversions) {
        List<Key> touched = Rates.touched(conversions, sides);
        Set<Key> stripped = new LinkedHashSet<>();
        List<Key> ignored = new ArrayList<>();
        List<Key> forgotten = new ArrayList<>();
        for (Key key : sides.carried(true)) {
            boolean declared = recipe.stripped().contains(key);
            if (touched.contains(key) && declared) {
                throw new InputException(
                        source + ": " + key.id() + " is stripped, but a conversion has it too. Remove one of the two.");
            } else if (!touched.contains(key)) {
                (!composition.holdsAnything(key) ? ignored : declared || isGas(key) ? stripped : forgotten).add(key);
            }
        }
        if (!forgotten.isEmpty()) {
            throw new InputException(source + ": no conversion uses up " + ids(forgotten) + " of " + sides.name(true)
                    + ". Add one for each, or declare the loss in a row 'stripped," + sides.name(true) + ","
                    + forgotten.get(0).id() + "'.");
        }
        stripped.forEach(key -> composition.require(key, source));
        note(stripped, "these are stripped, and declared lost");
        note(ignored, "these inputs hold nothing that is balanced, and are ignored");
        return stripped;
    }

    /** Dinitrogen, or a product that a process moves to the gas phase. Inorganic carbon is moved too, but stays. */
    private boolean isGas(Key key) {
        Model model = sides.origin();
        return sides.component(key).filter(c -> c.has(Role.DINITROGEN)).isPresent()
                || model.processes().stream()
                        .map(process -> process.stoichiometry().keySet())
                        .filter(ids -> ids.size() == 2 && ids.contains(key.id()))
                        .flatMap(Set::stream)
                        .flatMap(id -> sides.component(new Key(true, id)).stream())
                        .anyMatch(component -> component.phase() == Phase.GAS && composition.isProduct(key));
    }

    private void checkOutputs(List<Conversion> conversions) {
        List<Key> made = sides.carried(false).stream()
                .filter(key -> conversions.stream().anyMatch(conversion -> conversion.of(key) != 0))
                .toList();
        recipe.copies().forEach((key, original) -> {
            if (made.contains(key) || composition.holdsAnything(key) || !made.contains(original)) {
                throw new InputException(
                        source + ": " + key.id() + " cannot be a copy of " + original.id()
                                + ". Only a component that holds nothing can be a copy, and only of one that a conversion makes.");
            }
        });
        note(
                sides.carried(false).stream()
                        .filter(key -> !made.contains(key) && !recipe.copies().containsKey(key))
                        .toList(),
                "no conversion makes these, so they are 0");
    }

    private void noteUnbalanced() {
        List<String> others = Stream.of(sides.origin(), sides.destination())
                .flatMap(model -> Composition.conserved(model).keySet().stream())
                .filter(property -> !composition.properties().contains(property))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add("only " + String.join(", ", composition.properties()) + " are balanced. For "
                    + String.join(", ", others) + ", give the compositions of both models.");
        }
    }

    private Map<Key, Double> typical() {
        if (!recipe.typical().isEmpty()) {
            return recipe.typical();
        }
        notes.add("the typical sample is the initial state of " + sides.name(true) + ", as the table gives none.");
        Definitions definitions = new Definitions(sides.origin().formulas());
        Map<Key, Double> typical = new LinkedHashMap<>();
        sides.origin()
                .transported()
                .forEach(component -> typical.put(
                        new Key(true, component.id()),
                        definitions.value(component.initial().orElse(Expr.ONE)).orElse(1)));
        return typical;
    }

    private void note(Collection<Key> keys, String text) {
        if (!keys.isEmpty()) {
            notes.add(text + ": " + ids(keys) + ".");
        }
    }

    private static String ids(Collection<Key> keys) {
        return keys.stream().map(Key::id).collect(Collectors.joining(", "));
    }
}
