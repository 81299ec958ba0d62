package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.check.Severity;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Role;

/** Finds rates that would drive a component below zero, or that have no value where one runs out. */
final class RateCheck {
    /** A coefficient of this size makes a component a main reactant, and not a nutrient. */
    private static final double MAIN = 0.5;

    private static final double VANISHED = 1e-6;
    private static final int STATES = 3;

    private final Model model;
    private final List<Row> rows;
    private final Findings findings;
    private final List<Values> points = new ArrayList<>();
    private final Map<String, List<Values>> emptied = new HashMap<>();

    RateCheck(Model model, List<Row> rows, Trials trials, Findings findings) {
        this.model = model;
        this.rows = rows;
        this.findings = findings;
        points.add(trials.filled());
        // A rate that a parameter of 0 switches off shows only at other values.
        points.addAll(trials.perturbed().subList(0, STATES - 1));
    }

    /** Returns the number of rates that could be worked out. */
    int run() {
        List<Row> usable = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        List<String> open = new ArrayList<>();
        for (Row row : rows) {
            Expr rate = row.process().rate().orElse(null);
            if (rate == null) {
                missing.add(row.id());
            } else if (points.stream().anyMatch(point -> point.of(rate).known())) {
                usable.add(row);
            } else {
                open.add(row.id());
            }
        }
        usable.forEach(this::emptyStates);
        model.components().stream().filter(Component::tracked).forEach(component -> consumption(component, usable));
        if (!missing.isEmpty()) {
            findings.note("there is no rate to check for " + Wording.some(missing) + ".");
        }
        if (!open.isEmpty()) {
            findings.note("the rate could not be worked out, and was not checked, for " + Wording.some(open) + ".");
        }
        return usable.size();
    }

    /** Whether a rate goes to zero with a component. */
    boolean stopsWithout(Row row, Component component) {
        Expr rate = row.process().rate().orElse(Expr.ONE);
        for (int i = 0; i < STATES; i++) {
            double full = Math.abs(points.get(i).of(rate).value());
            if (full > 0) {
                return !(Math.abs(without(component).get(i).of(rate).value()) > VANISHED * full);
            }
        }
        return false;
    }

    /** Alkalinity and total solids only keep the books of a balance, by holding a negative amount of it. */
    static boolean isBookkeeping(Component component) {
        List<Map.Entry<String, Expr>> held = component.contents().entrySet().stream()
                .filter(content -> !content.getValue().is(0))
                .toList();
        return component.has(Role.ALKALINITY)
                || (held.size() == 1
                        && held.get(0).getValue().simplify().is(-1)
                        && !component.has(Role.OXYGEN)
                        && !List.of("COD", "ThOD").contains(held.get(0).getKey()));
    }

    private List<Values> without(Component component) {
        return emptied.computeIfAbsent(component.id(), id -> {
            Map<String, Double> zeros = zeros(model.components().stream()
                    .filter(other -> other.id().equals(id) || other.partOf().equals(Optional.of(id)))
                    .map(Component::id)
                    .toList());
            return points.stream().map(point -> point.with(zeros)).toList();
        });
    }

    private void consumption(Component component, List<Row> usable) {
        List<Row> draining =
                usable.stream().filter(row -> drains(row, component)).toList();
        List<Row> main = draining.stream().filter(row -> isMain(row, component)).toList();
        if (!draining.isEmpty()) {
            List<Row> named = main.isEmpty() ? draining : main;
            findings.add(
                    main.isEmpty() ? Severity.NOTE : Severity.WARNING,
                    "rate",
                    Part.rate(named.get(0).id()),
                    component.id() + " is consumed by a rate that does not vanish with it, and can turn negative: "
                            + Wording.some(named.stream().map(Row::id).toList()) + "."
                            + (main.isEmpty() ? "" : " Check that the rate names the right component."));
        }
    }

    private boolean drains(Row row, Component component) {
        Expr coefficient = row.coefficient(component);
        Expr change = coefficient.times(row.process().rate().orElseThrow());
        return !coefficient.is(0)
                && points.get(0).of(coefficient).cleaned() < 0
                && IntStream.range(0, STATES)
                        .anyMatch(i -> without(component).get(i).of(change).value()
                                < -VANISHED * Math.abs(points.get(i).of(change).value()));
    }

    private boolean isMain(Row row, Component component) {
        Values point = points.get(0);
        boolean large = row.coefficient(component).symbols().stream().allMatch(model.formulas()::containsKey)
                && point.of(row.coefficient(component)).value() <= -MAIN;
        return !isBookkeeping(component)
                && (large
                        || Stream.of(Role.BIOMASS, Role.SUBSTRATE, Role.OXYGEN, Role.NITRATE)
                                .anyMatch(component::has)
                        || row.involved().stream()
                                .filter(other ->
                                        point.of(row.coefficient(other)).value() < 0)
                                .noneMatch(other -> stopsWithout(row, other)
                                        || point.of(row.coefficient(other)).value()
                                                < point.of(row.coefficient(component))
                                                        .value()));
    }

    /** Tries each component of the rate alone at zero, then all of them. */
    private void emptyStates(Row row) {
        Expr rate = row.process().rate().orElseThrow();
        Values point = points.get(0);
        if (!point.of(rate).known()) {
            report(row, "has no finite value at the initial state: " + point.whyUnknown(rate));
            return;
        }
        Set<Expr> reached = new HashSet<>(point.reach(List.of(rate)));
        List<Component> used = model.components().stream()
                .filter(component -> component.tracked() && reached.contains(Expr.symbol(component.id())))
                .toList();
        List<String> zero = used.stream()
                .filter(component -> !without(component).get(0).of(rate).known())
                .map(Component::id)
                .collect(Collectors.toList());
        String condition = String.join(" or ", zero) + " is 0";
        if (zero.isEmpty()) {
            used.forEach(component -> zero.add(component.id()));
            if (point.with(zeros(zero)).of(rate).known()) {
                return;
            }
            for (Component component : used) {
                zero.remove(component.id());
                if (point.with(zeros(zero)).of(rate).known()) {
                    zero.add(component.id());
                }
            }
            condition = Names.listed(zero) + " are 0";
        }
        boolean infinite = Double.isInfinite(point.with(zeros(zero)).of(rate).value());
        report(
                row,
                (infinite ? "is infinite" : "is 0/0") + " when " + condition
                        + ". Cancel the common factor, or give the value there with if(...)");
    }

    private void report(Row row, String fault) {
        findings.add(Severity.WARNING, "rate", Part.rate(row.id()), "the rate of '" + row.id() + "' " + fault + ".");
    }

    private static Map<String, Double> zeros(List<String> ids) {
        return ids.stream().collect(Collectors.toMap(id -> id, id -> 0.0));
    }
}
