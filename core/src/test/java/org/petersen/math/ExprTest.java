package org.petersen.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.math.internal.Definitions;

class ExprTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10^-7; 1e-7",
                "-2^2; -4",
                "2^3^2; 512",
                "2**3; 8",
                "(6/3)^2; 4",
                "8/4/2; 1",
                "8-4-2; 2",
                "2*-3; -6",
                "2^-1*4; 2",
                "(1-0.625)/(20/7*0.625); 0.21",
                "if(1 < 2 && !(2 <= 1), 3, 4); 3",
                "min(3, 2, 5); 2",
                "rem(-7, 2); -1",
                "quotient(-7, 2); -3",
                "factorial(5); 120",
                ".5e1; 5"
            })
    void followsTheUsualPrecedence(String formula, double expected) {
        Expr parsed = Expr.parse(formula);
        assertThat(parsed.evaluate(Map.of())).isCloseTo(expected, withinPercentage(1e-12));
        assertThat(parsed.simplify().value()).isCloseTo(expected, withinPercentage(1e-12));
        assertThat(Expr.parse(parsed.toString())).isSameAs(parsed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1 - Y_H)/(20/7*Y_H)",
                "(a/b)^c",
                "a - (b - c)",
                "(-a)^2",
                "10^(-pH)",
                "tank1.kla*time",
                "f(x, 1)"
            })
    void printsWhatWasWritten(String formula) {
        assertThat(Expr.parse(formula)).hasToString(formula);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "a b; at character 3: an operator is missing",
                "(a + b; at its end: ')' is missing",
                "a + b); at character 6: this ')' closes nothing",
                "a * / b; at character 5: a number, a name or '(' is missing",
                "exp(1, 2); exp takes 1 argument, not 2"
            })
    void namesThePlaceOfAFault(String formula, String message) {
        assertThatThrownBy(() -> Expr.parse(formula))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void equalFormulasAreOneObject() {
        assertThat(Expr.parse("a*(b + 1)").arg(1)).isSameAs(Expr.symbol("b").plus(Expr.ONE));
        assertThat(Expr.number(1, "g N")).isNotEqualTo(Expr.number(1, "g COD"));
    }

    @Test
    void differentiatesAMonodTerm() {
        assertThat(Expr.parse("k*time + 2").derivative("time")).hasToString("k");
        Expr slope = Expr.parse("mu*S/(K + S)").derivative("S");
        assertThat(slope.evaluate(Map.of("mu", 4.0, "S", 30.0, "K", 10.0))).isCloseTo(4 * 10 / 1600.0, within(1e-15));
    }

    @Test
    void substitutesAllAtOnce() {
        assertThat(Expr.parse("a - b").substitute(Map.of("a", Expr.symbol("b"), "b", Expr.symbol("a"))))
                .hasToString("b - a");
    }

    @Test
    void depthIsNoLimit() {
        Expr sum = Expr.sum(Collections.nCopies(50_000, Expr.symbol("x")));
        assertThat(sum.evaluate(Map.of("x", 2.0))).isEqualTo(100_000);
        assertThat(sum.derivative("x").value()).isEqualTo(50_000);
    }

    @Test
    void definitionsInACircleAreNamed() {
        Definitions definitions =
                new Definitions(Map.of("a", Expr.parse("b + 1"), "b", Expr.parse("2*a"), "c", Expr.parse("3")));
        assertThat(definitions.value(Expr.parse("c*c"))).hasValue(9);
        assertThatThrownBy(() -> definitions.expand(Expr.symbol("a")))
                .hasMessageContaining("'a', 'b' are defined by each other");
    }
}
