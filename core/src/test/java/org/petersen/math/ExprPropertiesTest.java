package org.petersen.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.petersen.math.internal.Graph;

class ExprPropertiesTest {
    private static final double X = 0.6180339887;
    private static final List<String> LEAVES = List.of("x", "x", "x", "y", "time", "0", "1", "2", "-3", "0.4");

    @Provide
    Arbitrary<Expr> formulas() {
        return Arbitraries.randomValue(random -> formula(random, 1 + random.nextInt(4)));
    }

    private static Expr formula(Random random, int depth) {
        List<Op> ops = List.of(Op.values());
        // Half are the infix operations, where brackets matter.
        Op op = random.nextBoolean()
                ? ops.get(random.nextInt(ops.size()))
                : List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.POW, Op.NEG).get(random.nextInt(6));
        if (depth == 0 || op.arity() <= 0) {
            return Expr.parse(LEAVES.get(random.nextInt(LEAVES.size())));
        }
        return Expr.of(
                op,
                Stream.generate(() -> formula(random, depth - 1))
                        .limit(op.arity())
                        .toArray(Expr[]::new));
    }

    private static double at(Expr formula, double x) {
        return formula.evaluate(Map.of("x", x, "y", 1.7320508, "time", 0.27));
    }

    private static boolean isTame(Expr formula) {
        return Graph.nodes(List.of(formula)).stream().allMatch(node -> Math.abs(at(node, X)) < 1e3);
    }

    @Property(seed = "11", tries = 1000)
    void whatIsPrintedParsesToTheSameTree(@ForAll("formulas") Expr formula) {
        // The parser takes a sign into the number after it.
        Expr expected = Graph.fold(
                formula,
                (node, args) -> node.op() == Op.NEG
                                && args.get(0).isNumber()
                                && args.get(0).value() > 0
                        ? args.get(0).negate()
                        : node.withArgs(args));
        assertThat(Expr.parse(formula.toString())).isEqualTo(expected);
    }

    @Property(seed = "12", tries = 1000)
    void simplifyingKeepsTheValue(@ForAll("formulas") Expr formula) {
        Assume.that(isTame(formula));
        assertThat(at(formula.simplify(), X)).isCloseTo(at(formula, X), within(0.0));
    }

    @Property(seed = "13", tries = 2000)
    void theDerivativeIsTheSlope(@ForAll("formulas") Expr formula) {
        double step = 1e-6;
        double left = (at(formula, X) - at(formula, X - step)) / step;
        double right = (at(formula, X + step) - at(formula, X)) / step;
        Assume.that(isTame(formula) && Math.abs(left - right) < 1e-3 * (1 + Math.abs(left)));
        // An inner part with an infinite slope, as in sqrt(x - x), leaves the chain rule with no answer.
        Assume.that(Graph.nodes(List.of(formula)).stream().noneMatch(ExprPropertiesTest::isAtAnEdge));
        assertThat(at(formula.derivative("x"), X)).isCloseTo((left + right) / 2, within(1e-5 * (1 + Math.abs(left))));
    }

    private static boolean isAtAnEdge(Expr node) {
        return switch (node.op()) {
            case SQRT, POW ->
                at(node.arg(0), X) == 0
                        || (at(node.arg(0), X) < 0
                                && node.op() == Op.POW
                                && node.arg(1).symbols().contains("x"));
            case ASIN, ACOS, ACOSH -> Math.abs(at(node.arg(0), X)) == 1;
            default -> false;
        };
    }
}
