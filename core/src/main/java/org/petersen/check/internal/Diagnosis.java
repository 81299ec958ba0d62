package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.check.Cause;
import org.petersen.check.Cause.Kind;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.math.internal.Graph;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Property;
import org.petersen.model.Role;

/** Seeks the single changes that would close a gap, and ranks them. */
final class Diagnosis {
    private static final int MOST_CAUSES = 5;

    /** How likely each kind of slip is, in rough log odds. A mend that any residual would allow counts for less. */
    private static final Map<Kind, Double> ODDS = Map.of(
            Kind.SIGN,
            6.0,
            Kind.BRACKETS,
            5.5,
            Kind.FACTOR,
            5.5,
            Kind.MISPLACED,
            5.0,
            Kind.SURPLUS,
            2.5,
            Kind.MISSING,
            2.0,
            Kind.VALUE,
            0.0);

    private static final double EXACT = 1.5;
    private static final double FAR_BEHIND = 8;

    /** A cause with its score. */
    record Suspect(Cause cause, double score) {}

    private final Model model;
    private final Gap gap;
    private final Gap elsewhere;
    private final Row row;
    private final Habits habits;
    private final Rounding rounding;
    private final List<Suspect> suspects = new ArrayList<>();

    /** @param elsewhere the same balances at other parameter values, where a true mend closes them too */
    Diagnosis(Model model, Gap gap, Gap elsewhere, Habits habits, Rounding rounding) {
        this.model = model;
        this.gap = gap;
        this.elsewhere = elsewhere;
        this.habits = habits;
        this.rounding = rounding;
        row = gap.row();
    }

    /** @param others the gaps of the other open rows */
    List<Suspect> suspects(List<Gap> others) {
        for (Component component : model.components()) {
            double needed = gap.needed(gap.column(component), 0);
            if (!Double.isNaN(needed)) {
                if (row.coefficient(component).is(0)) {
                    missing(component, others);
                } else {
                    wrong(component, others);
                }
            }
        }
        row.involved().forEach(this::moves);
        Products.closing(gap).ifPresent(this::product);
        return suspects;
    }

    /** The likeliest cause for each component, best first. */
    static List<Cause> ranked(List<Suspect> suspects) {
        Set<Optional<String>> seen = new HashSet<>();
        List<Cause> causes = new ArrayList<>();
        double best = suspects.stream().mapToDouble(Suspect::score).max().orElse(0);
        for (Suspect suspect : suspects.stream()
                .sorted(Comparator.comparingDouble(Suspect::score).reversed())
                .toList()) {
            if (causes.size() < MOST_CAUSES
                    && suspect.score > best - FAR_BEHIND
                    && seen.add(suspect.cause.component())) {
                causes.add(suspect.cause);
            }
        }
        return causes;
    }

    /** The coefficient that closes the gap, as a formula. */
    private Expr solved(Component component) {
        Property property = gap.properties().get(gap.sharpest(gap.column(component)));
        Expr content = component
                .conversionFactor()
                .filter(id -> gap.point().of(id).value() != 1)
                .map(Expr::symbol)
                .orElse(Expr.ONE)
                .times(component.content(property.id()));
        return Algebra.tidy(row.coefficient(component).minus(row.sum(property).over(content)));
    }

    private String shown(Expr formula) {
        return Algebra.length(formula) > (formula.symbols().isEmpty() ? 8 : 100)
                ? Numbers.rounded(gap.point().of(formula).value())
                : formula.toString();
    }

    private void missing(Component component, List<Gap> others) {
        for (Gap other : others) {
            Map<Component, Expr> moved = Map.of(component, other.row().coefficient(component));
            if (closes(gap, moved) && closes(other, Map.of(component, Expr.ZERO))) {
                String mend = "moving the entry of " + component.id() + " here from '"
                        + other.row().id() + "'";
                add(Kind.MISPLACED, component, moved, 1, mend + " (a misplaced entry)");
            }
        }
        Expr formula = solved(component);
        boolean product =
                gap.point().of(formula).value() > 0 && (component.has(Role.DINITROGEN) || !component.tracked());
        String slip = Products.closing(gap)
                .filter(found -> product && found.telling())
                .map(found -> "the missing product " + found.name())
                .orElse("a missing entry");
        String mend = "entering " + shown(formula) + " for " + component.id() + " (" + slip + ")";
        add(Kind.MISSING, component, Map.of(component, formula), (product ? 1 : 0) - oddness(formula, component), mend);
    }

    /** A mend that is long, or that brings in parameters, is less likely to be what the author meant. */
    private double oddness(Expr formula, Component component) {
        boolean divides = Graph.nodes(List.of(formula)).stream()
                .filter(node -> node.op() == Op.DIV)
                .anyMatch(node -> component.contents().values().stream()
                        .anyMatch(content -> !Collections.disjoint(
                                content.symbols(), node.arg(1).symbols())));
        return 0.5 * Math.log1p(Algebra.length(formula) / 10) + (divides ? 1.5 : 0);
    }

    private void wrong(Component component, List<Gap> others) {
        Expr old = row.coefficient(component);
        for (Edits.Edit edit : Edits.of(old)) {
            Map<Component, Expr> edited = Map.of(component, edit.formula());
            // Any entry can be divided until it is lost in the rounding.
            boolean vanishes = edit.kind() == Kind.FACTOR
                    && closes(gap, Map.of(component, Expr.ZERO))
                    && !gap.closedBy(edited, Optional.empty());
            if (closes(gap, edited) && !vanishes) {
                Expr formula =
                        edit.kind() == Kind.FACTOR && !old.isNumber() ? Algebra.tidy(edit.formula()) : edit.formula();
                double growth = Algebra.length(Algebra.tidy(formula)) - Algebra.length(Algebra.tidy(old));
                String mend =
                        "changing " + component.id() + " from " + old + " to " + formula + " (" + edit.slip() + ")";
                add(edit.kind(), component, Map.of(component, formula), -0.3 * Math.signum(growth), mend);
            }
        }
        Map<Component, Expr> none = Map.of(component, Expr.ZERO);
        if (closes(gap, none)) {
            add(Kind.SURPLUS, component, none, 0, "removing the entry of " + component.id() + " (a surplus entry)");
            for (Gap other : others) {
                if (other.row().coefficient(component).is(0) && closes(other, Map.of(component, old))) {
                    String mend = "moving the entry of " + component.id() + " to '"
                            + other.row().id() + "'";
                    add(Kind.MISPLACED, component, none, 1, mend + " (a misplaced entry)");
                }
            }
        } else {
            Expr formula = solved(component);
            String mend = "changing " + component.id() + " from " + Wording.brief(old) + " to " + shown(formula);
            // No residual comes to exactly 1 by chance.
            double one = Math.abs(Math.abs(gap.point().of(formula).value()) - 1) < 1e-9 ? 2 * EXACT : 0;
            add(Kind.VALUE, component, Map.of(component, formula), one - oddness(formula, component), mend);
        }
    }

    /** An entry in the wrong column, or two that have changed places. */
    private void moves(Component from) {
        List<Component> all = model.components();
        for (Component to : all) {
            Map<Component, Expr> cells = new LinkedHashMap<>();
            cells.put(from, row.coefficient(to));
            cells.put(to, row.coefficient(from));
            boolean blank = row.coefficient(to).is(0);
            if ((blank || all.indexOf(from) < all.indexOf(to)) && closes(gap, cells)) {
                String mend = blank
                        ? "moving " + Wording.brief(row.coefficient(from)) + " from " + from.id() + " to " + to.id()
                        : "swapping the entries of " + from.id() + " and " + to.id();
                double near = Math.abs(all.indexOf(from) - all.indexOf(to)) == 1 ? -0.5 : -3;
                add(Kind.MISPLACED, from, cells, near + (blank ? 0 : -2), mend + " (a misplaced entry)");
            }
        }
    }

    private void product(Products.Product product) {
        boolean inModel = suspects.stream().anyMatch(s -> s.cause.mend().endsWith(" " + product.name() + ")"));
        if (!inModel) {
            String mend =
                    "adding " + product.name() + " as a product, with " + product.amount() + " (an untracked product)";
            suspects.add(new Suspect(
                    new Cause(Kind.PRODUCT, Optional.empty(), Optional.empty(), mend), product.telling() ? 5 : -1));
        }
    }

    private boolean closes(Gap where, Map<Component, Expr> cells) {
        return where.closedBy(cells, Optional.of(rounding));
    }

    private void add(Kind kind, Component component, Map<Component, Expr> cells, double bonus, String mend) {
        // Among rounded numbers only a freely chosen value closes exactly, and one of many factors fits by chance.
        boolean printed = row.involved().stream().anyMatch(other -> rounding.error(row.coefficient(other)) > 0);
        boolean exact =
                gap.closedBy(cells, Optional.empty()) && !(printed && (kind == Kind.MISSING || kind == Kind.VALUE));
        double score = Ordered.get(ODDS, kind)
                + bonus
                + habits.gain(row, cells)
                // Coarse numbers let a mend pass that does only half the work.
                - (gap.shareLeftBy(cells) > 1.0 / 3 ? 2 * EXACT : 0)
                + (exact ? EXACT : kind == Kind.FACTOR ? -EXACT : 0)
                + (closes(elsewhere, cells) ? EXACT : 0);
        Optional<String> cell = model.place(Part.coefficient(row.id(), component.id()));
        suspects.add(new Suspect(new Cause(kind, Optional.of(component.id()), cell, mend), score));
    }
}
