package org.petersen.math.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.math.Op;

class AlgebraTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1*i + 1*(-i)                    | -2*i
            -1/Y + 1 + (1 - Y)/Y             | 0
            a/(a + b) + b/(a + b)            | 1
            (a^2 - b^2)/(a - b)              | a + b
            0.1 + 0.2 - 0.3                  | 0
            0.07142857142857142*x*14         | x
            1 - 13/14                        | 1/14
            (1/Y - 1)/(4.57 - 1.71)          | (1 - Y)/(2.86*Y)
            exp(a + a) - exp(2*a)            | 0
            x/(y - y)                        | x/(y - y)
            (a + b + c + d + f + g + h)^8    | (a + b + c + d + f + g + h)^8
            """)
    void tidies(String formula, String expected) {
        assertThat(Algebra.tidy(Expr.parse(formula))).hasToString(expected);
    }

    @Test
    void keepsTheValueOfRandomFormulas() {
        Random random = new Random(1);
        Map<String, Double> values = Map.of("a", 0.7310585, "b", 1.6180339, "c", -2.2360679);
        for (int i = 0; i < 1000; i++) {
            Expr formula = draw(random, 4);
            double value = formula.evaluate(values);
            if (Math.abs(value) < 1e6) {
                assertThat(Algebra.tidy(formula).evaluate(values))
                        .as("%s", formula)
                        .isCloseTo(value, within(1e-8 * (1 + Math.abs(value))));
            }
        }
    }

    private static Expr draw(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return Expr.parse(List.of("a", "b", "c", "1", "14", "-2.86").get(random.nextInt(6)));
        }
        Op op = List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV).get(random.nextInt(4));
        return Expr.of(op, draw(random, depth - 1), draw(random, depth - 1));
    }
}
