package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.SolverException;
import org.petersen.math.Expr;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;

class SteadyStateTest {
    private static Simulation settled(String... lines) {
        Simulation run = Systems.start(lines);
        run.settle();
        return run;
    }

    private static Simulation chemostat(double seed, double dilution) {
        return settled(
                "D = " + dilution, "mu := 2*S/(1 + S)", "S = 10; D*(10 - S) - 2*mu*X", "X = " + seed + "; (mu - D)*X");
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1, 1e-9, 1e-40})
    void anySeedGrows(double seed) {
        Simulation run = chemostat(seed, 1);
        assertThat(run.value("S")).isCloseTo(1, within(1e-10));
        assertThat(run.value("X")).isCloseTo(4.5, within(1e-10));
        assertThat(run.time()).isZero();
        assertThat(run.statistics().steps()).isZero();
    }

    @Test
    void washesOutOnlyWithoutASeedOrWithTooMuchFlow() {
        assertThat(chemostat(0, 1).value("X")).isZero();
        assertThat(chemostat(1, 1.9).value("X")).isCloseTo(0, within(1e-12));
    }

    @Test
    void leavesAnUnstableRootOnTheSideThatARunDoes() {
        assertThat(settled("x = 2.000000001; -(x - 1)*(x - 2)*(x - 3)").value("x"))
                .isCloseTo(3, within(1e-10));
        assertThat(settled("x = 1.999999999; -(x - 1)*(x - 2)*(x - 3)").value("x"))
                .isCloseTo(1, within(1e-10));
    }

    @Test
    void keepsConservationLawsAcrossTimeScales() {
        Simulation run = settled(
                "fast := 1e8*(a - b)", "slow := 1e-4*(b - 2*c)", "a = 5; -fast", "b = 0; fast - slow", "c = 0; slow");
        assertThat(run.value("a")).isCloseTo(2, within(1e-8));
        assertThat(run.value("c")).isCloseTo(1, within(1e-8));
    }

    @Test
    void endsABatchWhereItsPathLeads() {
        Simulation run = settled("s = 1; -s - s^2", "p = 0; s", "q = 0; s^2");
        assertThat(run.value("p")).isCloseTo(Math.log(2), within(1e-8));
        assertThat(settled("s = 1; -s^2", "p = 0; s^2").value("p")).isCloseTo(1, within(1e-8));
    }

    @Test
    void leavesAloneWhatDoesNotMove() {
        Simulation run =
                settled("V = 144; if(V >= 144, 0, 1)", "held = 7; 0", "x = 0; V - x", "algebraic z = 0", "0 = z - 2*x");
        assertThat(run.value("V")).isEqualTo(144);
        assertThat(run.value("held")).isEqualTo(7);
        assertThat(run.value("z")).isCloseTo(288, within(1e-8));
    }

    @Test
    void findsARootOnAKink() {
        Simulation run = settled("a = 0; 3 - a - 2*min(a, b)", "b = 5; a + 2*min(a, b) - 3*b");
        assertThat(run.value("a")).isCloseTo(1, within(1e-9));
        assertThat(run.value("b")).isCloseTo(1, within(1e-9));
    }

    @Test
    void followsASlowDriftAlongKinks() {
        // Like the layers of a settler, under a load that takes thousands of days to arrive.
        EquationSystem.Builder column = Systems.of("load = 1; (2 - load)/1000", "f0 := 1000*load", "f5 := 1000*x5");
        for (int j = 1; j <= 5; j++) {
            String above = j == 1 ? "load" : "x" + (j - 1);
            column.state("x" + j, Expr.ONE, Expr.parse("30*(%s - x%s) + f%s - f%s".formatted(above, j, j - 1, j)));
            if (j < 5) {
                column.assign("f" + j, Expr.parse("min(1000*x%s, 1000*x%s)".formatted(j, j + 1)));
            }
        }
        Simulation run = Systems.start(column);
        run.settle();
        assertThat(run.value("x3")).isCloseTo(2, within(1e-9));
    }

    @Test
    void holdsTheClockAndTheInputs() {
        Simulation run = Systems.start("input u = 0", "x = 0; u + time - x");
        run.drive(new TimeSeries(new double[] {0, 4}, Map.of("u", new double[] {0, 40})));
        run.advanceTo(2);
        run.settle();
        assertThat(run.value("x")).isCloseTo(22, within(1e-9));
        assertThat(run.time()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1 - sqrt(S)", "1", "1e-15", "S", "S^2", "if(S > 0, -1, 1)"})
    void saysThatThereIsNone(String rate) {
        assertThatThrownBy(() -> settled("calm = 0; 1 - calm", "S = 1; " + rate))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("no steady state", "'S'");
    }

    @Test
    void doesNotTakeTheCentreOfACycle() {
        assertThatThrownBy(() -> settled("a = 1.000000001; 1 + a^2*b - 4*a", "b = 3; 3*a - a^2*b"))
                .hasMessageContaining("no steady state");
    }
}
