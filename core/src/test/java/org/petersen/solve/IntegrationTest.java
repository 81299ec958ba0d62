package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.petersen.solve.Systems.at;

import java.util.List;
import java.util.Map;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;

/** The contract that every method faces. */
class IntegrationTest {
    enum Method {
        EXACT,
        PRUNED;

        Simulation start(String... lines) {
            EquationSystem.Builder builder = Systems.of(lines);
            return Systems.start(this == PRUNED ? Systems.diagonal(builder) : builder);
        }
    }

    @ParameterizedTest
    @EnumSource
    void followsClosedForms(Method method) {
        Simulation run = method.start("x = 0; v", "v = 1; -x", "y = 0; cos(time)*exp(sin(time))");
        assertThat(at(run, 10, "x")).isCloseTo(Math.sin(10), within(1e-7));
        assertThat(run.value("y")).isCloseTo(Math.exp(Math.sin(10)) - 1, within(1e-7));
        assertThat(run.time()).isEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithAnExplicitIntegrator(Method method) {
        OrdinaryDifferentialEquation brusselator = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                return new double[] {1 + y[0] * y[0] * y[1] - 4 * y[0], 3 * y[0] - y[0] * y[0] * y[1]};
            }
        };
        double[] expected = new DormandPrince853Integrator(1e-12, 1, 1e-13, 1e-13)
                .integrate(brusselator, new ODEState(0, new double[] {1.5, 3}), 20)
                .getPrimaryState();
        Simulation run = method.start("a = 1.5; 1 + a^2*b - 4*a", "b = 3; 3*a - a^2*b");
        assertThat(at(run, 20, "a")).isCloseTo(expected[0], within(1e-7));
        assertThat(run.value("b")).isCloseTo(expected[1], within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void solvesStiffProblemsEvenWithWrongHints(Method method) {
        // The slow mode of this pair is exp(-t), and no entry of the Jacobian can be spared.
        Simulation run = method.start("a = 1; -a + 1e9*(b - a)", "b = 1; -b + 1e9*(a - b)");
        assertThat(at(run, 3, "a")).isCloseTo(Math.exp(-3), within(1e-7));
        assertThat(run.statistics().steps()).isLessThan(20_000);
        assertThat(run.statistics().exactSteps()).isPositive();
    }

    @Test
    void wrongHintsDoNotFreezeASlowModeAtALooseTolerance() {
        EquationSystem.Builder pair = Systems.of("a = 1; -a + 1e9*(b - a)", "b = 1; -b + 1e9*(a - b)");
        Simulation run = CompiledSystem.of(Systems.diagonal(pair).build()).start(0, Tolerances.PLANT);
        assertThat(at(run, 3, "a")).isCloseTo(Math.exp(-3), withinPercentage(0.5));
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheDigitsOfTinyStates(Method method) {
        Simulation run = method.start("big = 1000; 0", "tiny = 1e-15; -tiny");
        assertThat(at(run, 2, "tiny")).isCloseTo(1e-15 * Math.exp(-2), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void keepsItsStepsAcrossOutputTimes(Method method) {
        Simulation once = method.start("x = 0; v", "v = 1; -x");
        once.advanceTo(10);
        Simulation often = method.start("x = 0; v", "v = 1; -x");
        for (int i = 1; i <= 100; i++) {
            often.advanceTo(i / 10.0);
        }
        assertThat(often.statistics().steps()).isLessThan(once.statistics().steps() + 110);
    }

    @ParameterizedTest
    @EnumSource
    void followsSeriesWithTheirOwnKnots(Method method) {
        Simulation run = method.start("input u = 0", "input w = 0", "x = 0; u", "y = 0; w");
        run.drive(new TimeSeries(new double[] {1, 3}, Map.of("u", new double[] {9, 9}, "w", new double[] {1, 3})));
        run.drive(new TimeSeries(new double[] {2, 2.001, 2.002}, Map.of("u", new double[] {0, 1000, 0})));
        assertThat(at(run, 5, "x")).isCloseTo(1, within(1e-9));
        assertThat(run.value("y")).isCloseTo(1 + 4 + 6, within(1e-9));
        run.resetClock(0);
        run.set("w", 0);
        assertThat(at(run, 5, "x")).isCloseTo(2, within(1e-9));
        assertThat(run.value("y")).isCloseTo(11, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void seesShortPulses(Method method) {
        Map<String, Double> areas = Map.of(
                "if(time > 5 && time < 5.001, 1000, 0)", 1.0,
                "if(abs(time - 5) < 0.0005, 1000, 0)", 1.0,
                "max(0, 1000 - 1e6*abs(time - 5))", 1.0,
                "if(rem(time, 1) > 0.999, 1000, 0)", 10.0,
                "if(sin(time) > cos(0.001), 500, 0)", 2.0,
                "if(x > 5 && x < 5.001, 1000, 0)", 1.0,
                "if((x - 5)^2 < 1e-6, 500, 0)", 1.0,
                "floor(x)", 45.0,
                "ceil(time)", 55.0);
        areas.forEach((pulse, area) -> assertThat(at(method.start("x = 0; 1", "y = 0; " + pulse), 10, "y"))
                .as(pulse)
                .isCloseTo(area, within(1e-7)));
    }

    @ParameterizedTest
    @EnumSource
    void passesAJumpThatGuardsARoot(Method method) {
        Simulation run = method.start("x = 1; -1", "y = 0; if(x > 0, sqrt(x), 0)");
        assertThat(at(run, 2, "y")).isCloseTo(2.0 / 3, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtAnEmptyTank(Method method) {
        assertThat(at(method.start("x = 1; if(x > 0, -1, 0)"), 100, "x")).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void namesWhatGoesWrong(Method method) {
        assertThatThrownBy(() -> method.start("calm = 1; -calm", "x = 1; x^2").advanceTo(2))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("at t = 1 d", "collapsed", "'x'");
        assertThatThrownBy(() -> method.start("x = 1; -1", "root := sqrt(x)", "r := 2*root", "y = 0; r")
                        .advanceTo(2))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("at t = 1 d", "'y'", "not finite", "'root'", "sqrt(x)");
        assertThatThrownBy(() -> method.start("x = 1; if(x > 0, -1, 1)").advanceTo(2))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("at t = 1", "x", "back and forth");
    }

    @Test
    void solvesRobertsonsProblemWithAndWithoutAConstraint() {
        String first = "a = 1; -0.04*a + 1e4*b*c";
        String second = "b = 0; 0.04*a - 1e4*b*c - 3e7*b^2";
        for (Simulation run : List.of(
                Systems.start(first, second, "c = 0; 3e7*b^2"),
                Systems.start(first, second, "algebraic c = 5", "0 = a + b + c - 1"))) {
            // The customary reference value at t = 40.
            assertThat(at(run, 40, "a")).isCloseTo(0.7158270687, within(1e-8));
            assertThat(at(run, 1e11, "c")).isCloseTo(1, within(1e-7));
        }
    }

    @Test
    void matchesConstraintsToTheirUnknowns() {
        Simulation run = Systems.start(
                "algebraic p = 0",
                "algebraic q = 0",
                "0 = p + q - 3*x",
                "0 = p^3 - x^3",
                "x = 1; -q",
                "k = q",
                "y = p; k");
        assertThat(run.value("k")).isCloseTo(2, within(1e-10));
        assertThat(at(run, 1, "p")).isCloseTo(Math.exp(-2), within(1e-8));
        assertThat(run.value("y")).isCloseTo(3, within(1e-8));
    }

    @Test
    void solvesConstraintsWithoutAnyState() {
        Simulation run = Systems.start("algebraic z = 1", "0 = z^2 - 1 - time - if(time > 2, 5, 0)");
        assertThat(at(run, 1, "z")).isCloseTo(Math.sqrt(2), within(1e-8));
        assertThat(at(run, 3, "z")).isCloseTo(3, within(1e-8));
        assertThat(at(Systems.start("r := 2*time"), 4, "r")).isEqualTo(8);
    }

    @Test
    void refusesJumpsThatAreTooManyToFollow() {
        assertThatThrownBy(() -> Systems.start("x = 0; floor(1e12*time)").advanceTo(1))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("jumps so often");
    }

    @Test
    void refusesConstraintsThatDetermineNothing() {
        assertThatThrownBy(() -> Systems.start("algebraic z = 1", "x = 1; z", "0 = x - 1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'z'");
        assertThatThrownBy(() -> Systems.start("algebraic z = 1", "0 = z^2 + 1"))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("'z'");
    }
}
