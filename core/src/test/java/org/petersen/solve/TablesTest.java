package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.math.Expr;
import org.petersen.solve.internal.Simulation;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.system.EquationSystem;

/** Long piecewise formulas of the time, which the solver looks up. */
class TablesTest {
    /** A chain of pieces, in which {@code N} counts them from 1. */
    private static String chain(int pieces, String test, String piece) {
        String formula = "0";
        for (int n = pieces; n > 0; n--) {
            formula = ("if(" + test + ", " + piece + ", ").replace("N", "" + n) + formula + ")";
        }
        return formula;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clock < N",
                "clock <= N",
                "N > clock",
                "clock > N - 1 && clock <= N",
                "!(clock < N - 1 || clock >= N)",
                "clock == N - 0.5 || clock < N"
            })
    void aTableHasTheValuesOfItsFormula(String test) {
        String formula = chain(20, test, "N + 2*k*(clock - N)");
        EquationSystem.Builder builder = Systems.of("k = 3", "clock := time", "u := " + formula, "x = u; u");
        assertThat(new Equations(builder.build()).tables().nextStart(7.75)).isCloseTo(8, within(1e-14));
        Simulation run = Systems.start(builder);
        double start = run.value("x");
        for (double time = 0; time <= 21; time += 0.5) {
            assertThat(Systems.at(run, time, "u"))
                    .as("at %s", time)
                    .isEqualTo(Expr.parse(formula).evaluate(Map.of("clock", time, "k", 3.0)));
        }
        assertThat(start).isEqualTo(Expr.parse(formula).evaluate(Map.of("clock", 0.0, "k", 3.0)));
        assertThat(run.value("x") - start).isCloseTo(20 * 21 / 2.0 - 20 * 3, within(1e-7));
    }

    @Test
    void noPieceIsSteppedOver() {
        Simulation run = Systems.start(
                "u := " + chain(20, "time >= N && time < N + 1e-6", "N*1e6"),
                "x = 0; u",
                "y = 0; if(u > 1.5e7, u, 0)",
                "algebraic z = 1",
                "0 = z - u");
        assertThat(Systems.at(run, 20, "z")).isCloseTo(2e7, within(1e-3));
        assertThat(Systems.at(run, 100, "x")).isCloseTo(210, within(1e-5));
        assertThat(run.value("y")).isCloseTo(16 + 17 + 18 + 19 + 20, within(1e-5));
    }

    @Test
    void piecesOfTooManyShapesAreWorkedOutAsTheyStand() {
        Simulation run = Systems.start("x = 0; " + chain(40, "time < N", "cos(time - N)"));
        assertThat(Systems.at(run, 50, "x")).isCloseTo(40 * Math.sin(1), within(1e-6));
    }

    @Test
    void aSteadyStateIsThatOfThePresentPiece() {
        Simulation run = Systems.start("x = 0; " + chain(20, "time < N", "N") + " - x");
        run.advanceTo(4.5);
        run.settle();
        assertThat(run.value("x")).isCloseTo(5, within(1e-9));
    }
}
