package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.check.Severity;
import org.petersen.compare.Completion;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.internal.Copies;
import org.petersen.model.internal.Quantities;

/** The steps of a {@link Completion}, in the order that lets the stronger source win. */
public final class Completing {
    private Completing() {}

    public static Completion.Result run(Model table, Optional<Model> like, List<Model> supplied) {
        Remarks remarks = new Remarks(table);
        Model model = table;
        Map<String, String> strangers = new LinkedHashMap<>();
        for (Model values : supplied) {
            Model before = withUnits(model, values, like);
            Model spelled = like.map(lender -> withSpellings(before, lender)).orElse(before);
            model = new Borrowing(before, new Matching(spelled, values, true), true, remarks).run();
            Set<String> known = Set.copyOf(Quantities.ids(before.quantities()));
            Quantities.ids(model.parameters()).stream()
                    .filter(id -> !known.contains(id))
                    .forEach(id -> strangers.put(id, values.about().source()));
        }
        if (like.isPresent()) {
            model = new Borrowing(model, new Matching(model, like.get(), true), false, remarks).run();
        }
        model = withoutIdle(model, strangers, remarks);
        return new Completion.Result(Unknowns.solve(model, remarks), remarks.all());
    }

    /**
     * A supplied value is converted to the unit of its parameter. Where the table states none, that is the unit which
     * the parameter would borrow; with nothing to borrow from, time is in days unless the table counts it otherwise.
     */
    private static Model withUnits(Model table, Model values, Optional<Model> like) {
        if (values.parameters().stream().allMatch(p -> p.unit().isEmpty())) {
            return table;
        }
        Matching given =
                new Matching(like.map(lender -> withSpellings(table, lender)).orElse(table), values, true);
        Side completed = new Side(like.map(lender ->
                        new Borrowing(table, new Matching(table, lender, true), false, new Remarks(table)).run())
                .orElse(table));
        boolean days =
                table.parameters().stream().allMatch(p -> Units.inDays(p.unit()).equals(p.unit()));
        List<Parameter> parameters = new ArrayList<>(table.parameters());
        parameters.replaceAll(p -> {
            String stated = given.quantities()
                    .second(p.id())
                    .map(id -> given.second().quantity(id).unit())
                    .orElse("");
            if (stated.isEmpty() || !p.unit().isEmpty()) {
                return p;
            }
            String borrowed = completed.quantity(p.id()).unit();
            String unit = !borrowed.isEmpty() ? borrowed : days ? Units.inDays(stated) : stated;
            return Copies.of(p, Copies.of(p.label(), p.id(), unit));
        });
        return table.toBuilder().parameters(parameters).build();
    }

    /** So that a supplied file may use the lender's spellings as well as the table's. */
    private static Model withSpellings(Model table, Model lender) {
        Matching matching = new Matching(table, lender, true);
        UnaryOperator<Label> widen = own -> matching.quantities()
                .second(own.id())
                .map(id -> matching.second().quantity(id).label())
                .map(theirs -> new Label(
                        own.id(),
                        own.name(),
                        own.unit(),
                        own.symbol(),
                        Stream.of(own.aliases(), List.of(theirs.id()), theirs.aliases())
                                .flatMap(List::stream)
                                .toList(),
                        own.roles()))
                .orElse(own);
        return table.toBuilder()
                .components(table.components().stream()
                        .map(c -> Copies.of(c, widen.apply(c.label()), c.phase(), c.contents()))
                        .toList())
                .parameters(table.parameters().stream()
                        .map(p -> Copies.of(p, widen.apply(p.label())))
                        .toList())
                .build();
    }

    /** A supplied parameter that nothing uses is most likely misspelt. */
    private static Model withoutIdle(Model model, Map<String, String> strangers, Remarks remarks) {
        if (strangers.isEmpty()) {
            return model;
        }
        Side side = new Side(model);
        Map<Boolean, List<Parameter>> byIdleness = model.parameters().stream()
                .collect(Collectors.partitioningBy(p -> strangers.containsKey(p.id()) && !side.uses(p.id())));
        List<Parameter> kept = Ordered.get(byIdleness, false);
        for (Parameter idle : Ordered.get(byIdleness, true)) {
            remarks.add(
                    Severity.WARNING,
                    "unmatched",
                    ("nothing uses '" + idle.id() + "' of " + strangers.get(idle.id()) + ", so it is left out."
                                    + Names.hint(idle.id(), Quantities.ids(kept)))
                            .replaceFirst("\\.$", ""));
        }
        return model.toBuilder().parameters(kept).build();
    }
}
