package org.petersen.compare.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Process;

/** Finds the number that the second model writes where the first has a parameter of its own, such as 40/14. */
final class Literals {
    private static final int STEPS = 50;

    private final Frame frame;
    private final List<Point> probes;
    private final List<Cell> cells = new ArrayList<>();

    /** One coefficient, as each model has it. */
    private record Cell(Expr first, Expr second) {}

    Literals(Matching matching) {
        frame = matching.frame();
        probes = new Draws(frame).probes();
        matching.processes().all().forEach((p, q) -> {
            Map<String, Expr> theirs =
                    frame.coefficients(frame.second(), frame.second().process(q));
            frame.coefficients(frame.first(), frame.first().process(p)).forEach((component, own) -> {
                Expr other = theirs.getOrDefault(component, Process.UNKNOWN);
                if (sameUnit(component) && !other.equals(Process.UNKNOWN)) {
                    cells.add(new Cell(own, other));
                }
            });
        });
    }

    private boolean sameUnit(String component) {
        String own = frame.first().quantity(component).unit();
        return frame.partner(frame.first(), component)
                .filter(id -> own.isEmpty()
                        || Units.same(own, frame.second().quantity(id).unit()))
                .isPresent();
    }

    /** The one value that makes every coefficient with this parameter agree, whatever the other parameters are. */
    Optional<Expr> of(String id) {
        List<Cell> own =
                cells.stream().filter(cell -> cell.first.symbols().contains(id)).toList();
        boolean alone = own.stream()
                .flatMap(cell -> Stream.of(cell.first, cell.second).flatMap(formula -> formula.symbols().stream()))
                .allMatch(name -> name.equals(id) || frame.isShared(name) || isConstant(name));
        if (own.isEmpty() || !alone) {
            return Optional.empty();
        }
        double value = solve(id, own.get(0));
        boolean fits = probes.stream()
                .map(probe -> probe.with(id, value))
                .allMatch(at -> own.stream().allMatch(cell -> at.of(cell.first).agrees(at.of(cell.second))));
        return fits ? Optional.of(written(value)) : Optional.empty();
    }

    private boolean isConstant(String name) {
        Frame.Variable variable = frame.variables().get(name);
        return variable != null && variable.fixed();
    }

    /** By secants through the ratio of the two, or its inverse: one of them is linear in a factor or a divisor. */
    private double solve(String id, Cell cell) {
        Point probe = probes.get(0);
        for (int power : new int[] {1, -1}) {
            DoubleUnaryOperator miss = x -> Math.pow(
                            probe.with(id, x).of(cell.first).value()
                                    / probe.of(cell.second).value(),
                            power)
                    - 1;
            double last = 0.4;
            double x = 0.6;
            for (int i = 0; i < STEPS && Math.abs(miss.applyAsDouble(x)) > 1e-14; i++) {
                double next =
                        x - miss.applyAsDouble(x) * (x - last) / (miss.applyAsDouble(x) - miss.applyAsDouble(last));
                last = x;
                x = next;
            }
            if (Math.abs(miss.applyAsDouble(x)) <= 1e-14) {
                return x;
            }
        }
        return Double.NaN;
    }

    /** Without the round-off of the search. */
    private static Expr written(double value) {
        for (int below = 1; below <= 1000; below++) {
            double above = Math.rint(value * below);
            if (Math.abs(above / below - value) <= 1e-12 * Math.abs(value)) {
                return Algebra.tidy(Expr.of(Op.DIV, Expr.number(above), Expr.number(below)));
            }
        }
        return Expr.number(new BigDecimal(value).round(new MathContext(12)).doubleValue());
    }
}
