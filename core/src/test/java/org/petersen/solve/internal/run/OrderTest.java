package org.petersen.solve.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.equations.Jacobian;
import org.petersen.system.EquationSystem;

/** Halving the step must cut the error as the method's order says. */
class OrderTest {
    /** With x = exp(-t) and y = 1 + sin(t) as its solution. */
    private static final Equations EQUATIONS = new Equations(EquationSystem.builder("order")
            .state("x", Expr.ONE, Expr.parse("-x*y/(1 + sin(time)) + x^2 - exp(-2*time)"))
            .state("y", Expr.ONE, Expr.parse("cos(time)*x*exp(time) + (1 + sin(time))^2 - y^2"))
            .stiffCouplings("x", List.of())
            .stiffCouplings("y", List.of())
            .build());

    @ParameterizedTest
    @CsvSource({"RODAS4, true, 4", "ROS34PW2, true, 3", "ROS34PW2, false, 3"})
    void convergesAtItsOrder(String name, boolean exact, int order) {
        Tableau tableau = name.equals("RODAS4") ? Tableau.RODAS4 : Tableau.ROS34PW2;
        double[] coarse = errors(tableau, exact, 80);
        double[] fine = errors(tableau, exact, 160);
        assertThat(Math.log(coarse[0] / fine[0]) / Math.log(2)).isCloseTo(order, within(0.15));
        assertThat(Math.log(coarse[1] / fine[1]) / Math.log(2)).isCloseTo(order, within(0.15));
        assertThat(tableau.order).isEqualTo(order);
    }

    /** The true error at the end, and the estimate of the last step's error. */
    private static double[] errors(Tableau tableau, boolean exact, int steps) {
        Memory memory = new Memory(EQUATIONS, 0);
        Arrays.fill(memory.y, 1);
        Stepper stepper = new Stepper(memory, new Scales(memory.y));
        Jacobian jacobian = exact ? EQUATIONS.exact() : EQUATIONS.pruned();
        Method method = new Method(
                tableau,
                new Linearisation(memory, jacobian),
                jacobian.newLu(),
                exact ? memory.bind(EQUATIONS.drift()) : null);
        double estimate = 0;
        for (int step = 1; step <= steps; step++) {
            double to = (double) step / steps;
            assertThat(stepper.attempt(method, to) && stepper.endIsUsable(to)).isTrue();
            estimate = stepper.error(Tolerances.PRECISE);
            stepper.accept(to);
        }
        return new double[] {Math.hypot(memory.y[0] - Math.exp(-1), memory.y[1] - 1 - Math.sin(1)), estimate};
    }
}
