package org.petersen.solve.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.petersen.math.Expr;
import org.petersen.math.Op;

class RangeTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NUMBER", "SYMBOL", "TIME", "CALL"})
    void holdsEveryValue(Op op) {
        Random random = new Random(op.name().hashCode());
        int bounded = 0;
        for (int trial = 0; trial < 400; trial++) {
            List<Range> ranges = new ArrayList<>();
            Expr[] point = new Expr[op.arity()];
            for (int i = 0; i < point.length; i++) {
                double value = random.nextBoolean() ? random.nextInt(7) - 3 : 2 * random.nextGaussian();
                double width = Math.pow(random.nextInt(4), 3) / 8;
                point[i] = Expr.number(value);
                ranges.add(new Range(
                        Expr.number(value - width * random.nextDouble()),
                        Expr.number(value + width * random.nextDouble())));
            }
            Expr node = Expr.of(op, point);
            double value = node.evaluate(Map.of());
            Range range = Range.of(node, ranges);
            double low = range.low().evaluate(Map.of());
            double high = range.high().evaluate(Map.of());
            assertThat(value < low || value > high)
                    .as("%s in %s from %s", node, range, ranges)
                    .isFalse();
            bounded += Double.isFinite(high - low) && high > low ? 1 : 0;
        }
        assertThat(bounded).isGreaterThan(10);
    }
}
