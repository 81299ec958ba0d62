package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;

class RunsTest {
    private static final Map<String, Expr> X = Map.of("x", Expr.symbol("x"));
    private static final EquationSystem DECAY =
            EquationSystem.builder("m").state("x", Expr.ONE, Expr.parse("-x")).build();

    @Test
    void theRunStartsAtZeroWhereverTheOutputDoes() {
        TimeSeries series =
                Runs.timeCourse(DECAY, X, 0.1, 0.3, 3, Tolerances.PRECISE).series();
        assertThat(series.times()).containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(series.value("x", 0)).isCloseTo(Math.exp(-0.1), within(1e-9));
        assertThat(series.value("x", 3)).isCloseTo(Math.exp(-0.4), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "-1,1,1,start",
        "0,0,1,duration",
        "0,NaN,1,duration",
        "0,1,0,steps",
        "1e20,1,2,too short",
        "0,1,2147483647,fewer"
    })
    void aSpanThatMeansNothingIsRefused(double start, double duration, int steps, String word) {
        assertThatThrownBy(() -> Runs.timeCourse(DECAY, X, start, duration, steps, Tolerances.PRECISE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(word);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-21, 1e-15, 1e-9, 1, 1e25})
    void aStateThatStartsAtZeroKeepsItsDigitsBesideAnOrdinaryOne(double size) {
        EquationSystem system = EquationSystem.builder("m")
                .parameter("size", size)
                .state("slow", Expr.ONE, Expr.parse("-1e-6*slow"))
                .state("x", Expr.ZERO, Expr.parse("size*5*cos(5*time)"))
                .build();
        TimeSeries series =
                Runs.timeCourse(system, X, 0, 10, 2, Tolerances.PRECISE).series();
        assertThat(series.value("x", 2) / size).isCloseTo(Math.sin(50), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(-((time - 50)/0.01)^2)/(0.01*1.7724538509055)",
                "exp(-(time - 50)*(time - 50)/0.01)/0.17724538509055",
                "(tanh(1e3*(time - 50)) - tanh(1e3*(time - 50.1)))*5",
                "10/(1 + exp(-1e3*(time - 50)))/(1 + exp(1e3*(time - 50.1)))",
                "5/cosh(10*(time - 50))^2"
            })
    void aSmoothPulseBetweenTwoRowsIsNotMissed(String pulse) {
        EquationSystem system = Systems.of("x = 0; " + pulse).build();
        TimeSeries series =
                Runs.timeCourse(system, X, 0, 70, 1, Tolerances.PRECISE).series();
        assertThat(series.value("x", 1)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-18, 1, 1e12})
    void aRateMaySetInWhileEveryStateIsZero(double size) {
        EquationSystem system = Systems.of("size = " + size, "x = 0; size*(1 + tanh(10*(time - 50)))/2")
                .build();
        TimeSeries series =
                Runs.timeCourse(system, X, 0, 70, 1, Tolerances.PRECISE).series();
        assertThat(series.value("x", 1) / size).isCloseTo(20, within(1e-6));
    }

    @Test
    void aResultThatIsNoNumberComesWithAWarning() {
        Map<String, Expr> root = Map.of("root", Expr.parse("sqrt(x - 0.5)"));
        assertThat(Runs.timeCourse(DECAY, root, 0, 2, 2, Tolerances.PRECISE).warnings())
                .singleElement()
                .asString()
                .startsWith("'root' is NaN at t = 1.");
    }

    @Test
    void aSteadyStateSaysIfTheClockMatters() {
        EquationSystem.Builder fed = EquationSystem.builder("m").state("x", Expr.ZERO, Expr.parse("feed - 2*x"));
        EquationSystem constant = fed.parameter("feed", 6).build();
        Runs.Steady steady = Runs.steady(constant, X, Tolerances.PRECISE);
        assertThat(steady.values().get("x")).isCloseTo(3, within(1e-9));
        assertThat(steady.warnings()).isEmpty();

        EquationSystem timed = constant.toBuilder()
                .derivative("x", Expr.parse("if(time > 1, 0, feed) - x"))
                .build();
        assertThat(Runs.steady(timed, X, Tolerances.PRECISE).warnings())
                .singleElement()
                .asString()
                .contains("clock held at 0");
    }
}
