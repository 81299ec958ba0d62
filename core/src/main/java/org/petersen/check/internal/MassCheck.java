package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.petersen.check.Severity;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.model.Component;

/**
 * Tests whether any positive masses could balance a network that has no composition. By Stiemke's theorem they exist
 * unless some combination of reactions, each run forward or backward, makes something and consumes nothing. The
 * combination with the least total flux has few reactions.
 */
final class MassCheck {

    private static final double ZERO = 1e-9;

    private final List<Row> inner;

    private final Values point;
    private final Findings findings;

    private MassCheck(List<Row> rows, Values point, Findings findings) {
        this.point = point;
        this.findings = findings;
        inner = rows.stream().filter(this::isInner).toList();
    }

    /** Returns the number of reactions that were tested. */
    static int run(List<Row> rows, Values point, Findings findings) {
        MassCheck check = new MassCheck(rows, point, findings);
        if (check.inner.isEmpty()) {
            return 0;
        }
        if ((long) check.inner.size() * species(check.inner).size() > Limits.MASS_SEARCH_CELLS) {
            findings.note(
                    "the network is too large to test whether any masses could balance it: its reactions times its species exceed "
                            + Limits.MASS_SEARCH_CELLS + ".");
            return 0;
        }
        List<String> outer =
                rows.stream().filter(row -> !check.isInner(row)).map(Row::id).toList();
        if (!outer.isEmpty()) {
            findings.add(
                    Severity.NOTE,
                    "exchange",
                    "sources, sinks, and reactions with a boundary species or without" + " numbers were left out: "
                            + Wording.some(outer) + ".");
        }
        return check.solve() ? check.inner.size() : 0;
    }

    private boolean isInner(Row row) {
        double[] values = row.involved().stream()
                .mapToDouble(component -> amount(row, component))
                .toArray();
        return row.process().exchange().isEmpty()
                && row.involved().stream().allMatch(Component::tracked)
                && Arrays.stream(values).allMatch(Double::isFinite)
                && Arrays.stream(values).anyMatch(value -> value < 0)
                && Arrays.stream(values).anyMatch(value -> value > 0);
    }

    private double amount(Row row, Component component) {
        return point.of(row.yieldOf(component)).cleaned();
    }

    private boolean solve() {
        try {
            Map<Row, Double> cycle = cycle(inner);
            if (cycle.isEmpty()) {
                findings.note("positive masses exist that balance the network."
                        + " Without a composition, no element or charge was checked.");
                return true;
            }
            // Leave out each reaction that the others can do without.
            for (Row row : List.copyOf(cycle.keySet())) {
                Map<Row, Double> smaller = cycle(cycle.keySet().stream()
                        .filter(other -> !other.equals(row))
                        .toList());
                cycle = smaller.isEmpty() ? cycle : smaller;
            }
            return report(cycle);
        } catch (MathIllegalStateException e) {
            findings.note("the search for masses that balance the network did not end.");
            return false;
        }
    }

    /** The fluxes of a combination of these reactions that makes something from nothing, or none. */
    private Map<Row, Double> cycle(List<Row> rows) {
        int count = rows.size();
        List<LinearConstraint> constraints = new ArrayList<>();
        double[] total = new double[2 * count];
        for (Component component : species(rows)) {
            double[] consumed = new double[2 * count];
            for (int j = 0; j < count; j++) {
                double made = amount(rows.get(j), component);
                consumed[j] = -made;
                consumed[count + j] = made;
                total[j] += made;
                total[count + j] -= made;
            }
            constraints.add(new LinearConstraint(consumed, Relationship.LEQ, 0));
        }
        Map<Row, Double> fluxes = new LinkedHashMap<>();
        // Where every reaction keeps the sum of the amounts, equal masses balance them.
        if (Arrays.stream(total).allMatch(sum -> sum == 0)) {
            return fluxes;
        }
        constraints.add(new LinearConstraint(total, Relationship.EQ, 1));
        double[] flux = leastFlux(constraints, 2 * count);
        double least = ZERO * Arrays.stream(flux).max().orElse(0);
        for (int j = 0; j < count; j++) {
            if (Math.abs(flux[j] - flux[count + j]) > least) {
                fluxes.put(rows.get(j), flux[j] - flux[count + j]);
            }
        }
        return fluxes;
    }

    /** All zeros if the constraints cannot be met. */
    private static double[] leastFlux(List<LinearConstraint> constraints, int size) {
        double[] costs = new double[size];
        Arrays.fill(costs, 1);
        try {
            return new SimplexSolver(ZERO)
                    .optimize(
                            new MaxIter(50 * (size + constraints.size())),
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
        } catch (MathIllegalStateException e) {
            if (e.getSpecifier().equals(LocalizedOptimFormats.NO_FEASIBLE_SOLUTION)) {
                return new double[size];
            }
            throw e;
        }
    }

    /** The combination is worked out again, so that round-off in the search cannot raise a false alarm. */
    private boolean report(Map<Row, Double> cycle) {
        List<String> made = new ArrayList<>();
        boolean consumes = false;
        for (Component component : species(cycle.keySet())) {
            List<Amount> terms = new ArrayList<>();
            cycle.forEach((row, flux) -> terms.add(Amount.of(flux * amount(row, component))));
            if (!Amount.cancel(terms)) {
                made.add(component.id());
                consumes |= Amount.sum(terms) < 0;
            }
        }
        if (consumes || made.isEmpty()) {
            findings.note("the search for masses that balance the network gave no reliable answer.");
            return false;
        }
        List<String> steps = new ArrayList<>();
        cycle.forEach((row, flux) -> steps.add("'" + row.id() + "'" + (flux < 0 ? " (backward)" : "")));
        String text = "no positive masses can balance the network: together, " + Names.listed(steps) + " make "
                + Wording.some(made)
                + " from nothing. Check their stoichiometry, or add the species that they leave out.";
        findings.add(Severity.ERROR, "balance", cycle.keySet().iterator().next().id(), "mass", Double.NaN, text);
        return true;
    }

    private static List<Component> species(Collection<Row> rows) {
        return rows.stream().flatMap(row -> row.involved().stream()).distinct().toList();
    }
}
