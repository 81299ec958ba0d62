package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Arrays;
import org.petersen.model.Component;
import java.util.stream.IntStream;
import java.util.List;
import org.petersen.check.Severity;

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

/**
 * Tests whether any positive masses could balance a network that has no composition. By Stiemke's theorem they exist
 * unless some combination of reactions, each run forward or backward, makes something and consumes nothing. The
 * combination with the least total flux has few reactions.
 */
final class MassCheck {
    private static final int MOST_CELLS = 150_000;
    private static final double ZERO = 1e-9;

    private final List<Row> inner;
    private final List<Component> species;
    private final Values point;
    private final Findings findings;

    private MassCheck(List<Row> rows, Values point, Findings findings) {
        this.point = point;
        this.findings = findings;
        inner = rows.stream().filter(this::isInner).toList();
        species = inner.stream().flatMap(row -> row.involved().stream()).distinct().toList();
    }

    /** Returns the number of reactions that were tested. */
    static int run(List<Row> rows, Values point, Findings findings) {
        MassCheck check = new MassCheck(rows, point, findings);
        if (check.inner.isEmpty()) {
            return 0;
        }
        if ((long) check.inner.size() * check.species.size() > MOST_CELLS) {
            findings.note("the network is too large to test whether any masses could balance it.");
            return 0;
        }
        List<String> outer = rows.stream().filter(row -> !check.isInner(row)).map(Row::id).toList();
        if (!outer.isEmpty()) {
            findings.add(Severity.NOTE, "exchange", "sources, sinks, and reactions with a boundary species or without"
                    + " numbers were left out: " + Findings.some(outer) + ".");
        }
        return check.solve() ? check.inner.size() : 0;
    }

    private boolean isInner(Row row) {
        double[] values = row.involved().stream().mapToDouble(component -> amount(row, component)).toArray();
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
        int count = inner.size();
        List<LinearConstraint> constraints = new ArrayList<>();
        double[] total = new double[2 * count];
        for (Component component : species) {
            double[] consumed = new double[2 * count];
            for (int j = 0; j < count; j++) {
                double made = amount(inner.get(j), component);
                consumed[j] = -made;
                consumed[count + j] = made;
                total[j] += made;
                total[count + j] -= made;
            }
            constraints.add(new LinearConstraint(consumed, Relationship.LEQ, 0));
        }
        constraints.add(new LinearConstraint(total, Relationship.EQ, 1));
        double[] costs = new double[2 * count];
        Arrays.fill(costs, 1);
        try {
            double[] flux = new SimplexSolver(ZERO)
                    .optimize(
                            new MaxIter(100 * (count + species.size())),
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return report(IntStream.range(0, count).mapToDouble(j -> flux[j] - flux[count + j]).toArray());
        } catch (MathIllegalStateException e) {
            boolean consistent = e.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION;
            findings.note(consistent
                    ? "positive masses exist that balance the network. Without a composition, no element or charge was checked."
                    : "the search for masses that balance the network did not end.");
            return consistent;
        }
    }

    /** The combination is worked out again, so that round-off in the search cannot raise a false alarm. */
    private boolean report(double[] flux) {
        double least = ZERO * Arrays.stream(flux).map(Math::abs).max().orElse(0);
        int[] running = IntStream.range(0, flux.length).filter(j -> Math.abs(flux[j]) > least).toArray();
        List<String> made = new ArrayList<>();
        boolean consumes = false;
        for (Component component : species) {
            List<Amount> terms = Arrays.stream(running)
                    .mapToObj(j -> Amount.of(flux[j] * amount(inner.get(j), component)))
                    .toList();
            if (!Amount.cancel(terms)) {
                made.add(component.id());
                consumes |= Amount.sum(terms) < 0;
            }
        }
        if (consumes || made.isEmpty()) {
            findings.note("the search for masses that balance the network gave no reliable answer.");
            return false;
        }
        List<String> steps = Arrays.stream(running)
                .mapToObj(j -> "'" + inner.get(j).id() + "'" + (flux[j] < 0 ? " (backward)" : ""))
                .toList();
        String text = "no positive masses can balance the network: together, " + Findings.listed(steps) + " make "
                + Findings.some(made) + " from nothing. Check their stoichiometry, or add the species that they leave out.";
        findings.add(Severity.ERROR, "balance", inner.get(running[0]).id(), "mass", Double.NaN, text);
        return true;
    }
}
