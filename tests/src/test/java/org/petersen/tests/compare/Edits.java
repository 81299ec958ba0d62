package org.petersen.tests.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.Quantity;

/** Changed copies of a model: some that mean the same, and some that do not. */
final class Edits {
    private Edits() {}

    static Model process(Model model, String id, UnaryOperator<Process> change) {
        return model.toBuilder()
                .processes(model.processes().stream()
                        .map(p -> p.id().equals(id) ? change.apply(p) : p)
                        .toList())
                .build();
    }

    static Model coefficient(Model model, String process, String component, Expr value) {
        return process(
                model,
                process,
                p -> new Process(
                        p.id(),
                        p.name(),
                        p.compartment(),
                        Ordered.with(p.stoichiometry(), component, value),
                        p.rate(),
                        p.exchange()));
    }

    static Model rate(Model model, String process, Expr rate) {
        return process(
                model,
                process,
                p -> new Process(
                        p.id(), p.name(), p.compartment(), p.stoichiometry(), Optional.of(rate), p.exchange()));
    }

    static Model component(
            Model model, String id, UnaryOperator<Label> label, UnaryOperator<Map<String, Expr>> contents) {
        return model.toBuilder()
                .components(model.components().stream()
                        .map(c -> !c.id().equals(id)
                                ? c
                                : new Component(
                                        label.apply(c.label()),
                                        c.phase(),
                                        c.compartment(),
                                        contents.apply(c.contents()),
                                        c.initial(),
                                        c.tracked(),
                                        c.partOf(),
                                        c.conversionFactor()))
                        .toList())
                .build();
    }

    static Derived formula(Derived derived, Expr formula) {
        return new Derived(derived.label(), formula, derived.composite());
    }

    /** A rate in components and parameters alone. */
    static Expr inlined(Model model, Expr formula) {
        return new Definitions(model.derived().stream().collect(Collectors.toMap(Derived::id, Derived::formula)))
                .expand(formula);
    }

    /** Shuffled, with aliases for ids, numbers for the processes' names, other algebra, and one row scaled. */
    static Model disguised(Model model, Random random) {
        Map<String, String> names = new HashMap<>();
        for (Quantity quantity : model.quantities()) {
            List<String> aliases = quantity.label().aliases().stream()
                    .filter(alias -> !names.containsValue(alias)
                            && model.quantities().stream()
                                    .noneMatch(other -> other.id().equals(alias)))
                    .toList();
            names.put(quantity.id(), aliases.isEmpty() ? quantity.id() : aliases.get(random.nextInt(aliases.size())));
        }
        Process row = pick(model.processes(), random);
        Expr factor = Expr.number(random.nextBoolean() ? 14 : -0.25);
        Model scaled = process(model, row.id(), p -> {
            Map<String, Expr> cells = new LinkedHashMap<>(p.stoichiometry());
            cells.replaceAll((id, cell) -> cell.times(factor));
            return new Process(
                    p.id(), p.name(), p.compartment(), cells, p.rate().map(rate -> rate.over(factor)), p.exchange());
        });
        return renamed(scaled, names, random);
    }

    /** Also shuffles, rewrites the formulas, and drops every description and alias. */
    static Model renamed(Model model, Map<String, String> names, Random random) {
        UnaryOperator<String> name = id -> names.getOrDefault(id, id);
        Map<String, Expr> symbols = new HashMap<>();
        names.forEach((id, other) -> symbols.put(id, Expr.symbol(other)));
        UnaryOperator<Expr> write = formula -> rewritten(formula.substitute(symbols), random);
        UnaryOperator<Label> label = l -> new Label(name.apply(l.id()), "", l.unit(), "", List.of(), l.roles());
        List<Process> processes = new ArrayList<>();
        for (Process p : shuffled(model.processes().stream(), random)) {
            Map<String, Expr> cells = new LinkedHashMap<>();
            p.stoichiometry().forEach((id, cell) -> cells.put(name.apply(id), write.apply(cell)));
            processes.add(new Process(
                    "p" + (processes.size() + 1),
                    "",
                    name.apply(p.compartment()),
                    cells,
                    p.rate().map(write),
                    p.exchange()));
        }
        return model.toBuilder()
                .compartments(model.compartments().stream()
                        .map(v -> new Compartment(label.apply(v.label()), v.size()))
                        .toList())
                .components(shuffled(
                        model.components().stream().map(c -> {
                            Map<String, Expr> contents = new LinkedHashMap<>(c.contents());
                            contents.replaceAll((property, content) -> write.apply(content));
                            return new Component(
                                    label.apply(c.label()),
                                    c.phase(),
                                    name.apply(c.compartment()),
                                    contents,
                                    c.initial().map(write),
                                    c.tracked(),
                                    c.partOf().map(name),
                                    c.conversionFactor().map(name));
                        }),
                        random))
                .parameters(shuffled(
                        model.parameters().stream()
                                .map(p -> new Parameter(
                                        label.apply(p.label()), p.value().map(write), p.min(), p.max(), "", p.fixed())),
                        random))
                .derived(shuffled(
                        model.derived().stream()
                                .map(d -> new Derived(label.apply(d.label()), write.apply(d.formula()), d.composite())),
                        random))
                .processes(processes)
                .fractions(List.of())
                .places(Map.of())
                .build();
    }

    static Expr rewritten(Expr formula, Random random) {
        return Graph.fold(formula, (original, args) -> {
            Expr node = original.withArgs(args);
            if (args.size() != 2 || random.nextBoolean()) {
                return node;
            }
            Expr a = args.get(0);
            Expr b = args.get(1);
            return switch (node.op()) {
                case ADD -> Expr.of(Op.ADD, b, a);
                case SUB -> Expr.of(Op.NEG, Expr.of(Op.SUB, b, a));
                case MUL -> b.op() == Op.ADD ? a.times(b.arg(0)).plus(a.times(b.arg(1))) : Expr.of(Op.MUL, b, a);
                case DIV -> Expr.of(Op.MUL, a, Expr.of(Op.POW, b, Expr.number(-1)));
                case MAX -> Expr.choose(Expr.of(Op.GT, a, b), a, b);
                case MIN -> a.negate().max(b.negate()).negate();
                default -> node;
            };
        });
    }

    static <T> T pick(Collection<T> items, Random random) {
        return List.copyOf(items).get(random.nextInt(items.size()));
    }

    private static <T> List<T> shuffled(Stream<T> items, Random random) {
        List<T> list = items.collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(list, random);
        return list;
    }
}
