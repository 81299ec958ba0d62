package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.solve.Systems.at;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Guard;
import org.petersen.system.TimeSeries;

class SimulationTest {
    private static final CompiledSystem DECAY = CompiledSystem.of(
            Systems.of("k = 1", "twice = 2*k", "x = twice; -r", "r := k^2*x").build());

    private static Guard negative(String id, boolean fatal) {
        return new Guard(Expr.parse(id + " < 0"), Expr.symbol(id), fatal, id + " is negative", "Mend it.");
    }

    @Test
    void startsWithOtherValuesFromManyThreads() {
        IntStream.rangeClosed(1, 16).parallel().forEach(i -> {
            double k = i / 8.0;
            Simulation run = DECAY.start(5, Tolerances.PRECISE, Map.of("k", k));
            assertThat(at(run, 6, "x")).isCloseTo(2 * k * Math.exp(-k * k), within(1e-8));
        });
    }

    @Test
    void probesFollowWhatIsSet() {
        Probe probe = DECAY.probe(List.of(Expr.parse("r + time"), Expr.parse("k^3"), Expr.ONE));
        Simulation run = DECAY.start(1, Tolerances.PRECISE);
        double[] values = new double[probe.size()];
        run.read(probe, values);
        assertThat(values).containsExactly(3, 1, 1);
        run.set("k", 2);
        run.set("x", 5);
        run.read(probe, values);
        assertThat(values).containsExactly(21, 8, 1);
        assertThat(at(run, 2, "x")).isCloseTo(5 * Math.exp(-4), within(1e-8));
    }

    @Test
    void refusesBadInput() {
        Simulation run = DECAY.start(0, Tolerances.PLANT);
        assertThatThrownBy(() -> run.set("r", 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("formula");
        assertThatThrownBy(() -> run.value("twise"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> DECAY.probe(List.of(Expr.symbol("y")))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> run.drive(new TimeSeries(new double[] {0}, Map.of("k", new double[] {1}))))
                .hasMessageContaining("'k' is not an input");
        assertThatThrownBy(() -> new TimeSeries(new double[] {Double.NaN}, Map.of()))
                .hasMessageContaining("row 0 is NaN");
        assertThatThrownBy(() -> new TimeSeries(new double[1], Map.of("flow", new double[1])).column("Flow"))
                .hasMessageContaining("Did you mean 'flow'?");
        EquationSystem.Builder constant = EquationSystem.builder("s").parameter("k", 1);
        assertThatThrownBy(() -> constant.build().with("k", Double.NaN)).hasMessage("s: 'k' needs a number, not NaN.");
        assertThatThrownBy(() -> constant.derivative("k", Expr.ONE).build())
                .hasMessage("s: 'k' has a derivative, but is no state.");
        assertThatThrownBy(() -> new Tolerances(0, 1e-9)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new Tolerances(1e-3, Double.NaN)).isInstanceOf(InputException.class);
    }

    @Test
    void warnsOnceAndRefusesAtOnce() {
        Simulation run = Systems.start(
                Systems.of("x = 1; -1", "y = 5; -1").guard(negative("x", false)).guard(negative("y", true)));
        run.advanceTo(2);
        run.advanceTo(3);
        assertThat(run.warnings()).singleElement().asString().startsWith("x is negative (-");
        assertThatThrownBy(() -> run.advanceTo(6))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test: y is negative (-");
    }

    @Test
    void guardsJudgeTheSteadyStateAndNotTheWayThere() {
        Systems.start(Systems.of("x = -1; 1 - x").guard(negative("x", true))).settle();
        assertThatThrownBy(() -> Systems.start(Systems.of("x = 1; -2 - x").guard(negative("x", true)))
                        .settle())
                .hasMessage("test: x is negative (-2 at the steady state). Mend it.");
        assertThatThrownBy(
                        () -> Systems.start(Systems.of("q = -1", "x = 1; -q*x").guard(negative("q", true)))
                                .settle())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("q is negative");
    }

    @Test
    void takesNoStepBetweenAKnotAndAnOutputTimeThatDifferByRounding() {
        Simulation run = Systems.start("input u = 0", "x = 0; u");
        double[] rounded = IntStream.range(0, 97)
                .mapToDouble(i -> Math.rint(i / 96.0 * 1e8) / 1e8)
                .toArray();
        run.drive(new TimeSeries(rounded, Map.of("u", new double[97])));
        IntStream.rangeClosed(1, 96).forEach(i -> run.advanceTo(i / 96.0));
        assertThat(run.statistics().steps()).isBetween(96L, 105L);
    }

    @Test
    void allocatesNothingWhileItRuns() {
        CompiledSystem system = CompiledSystem.of(Systems.of("input u = 0", "x = 0; v + u", "v = 1; if(x > 9, 0, -x)")
                .guard(negative("u", true))
                .build());
        Simulation run = system.start(0, Tolerances.PRECISE);
        run.drive(new TimeSeries(new double[] {0, 500}, Map.of("u", new double[] {0, 1})));
        Probe probe = system.probe(List.of(Expr.symbol("x")));
        double[] values = new double[1];
        // Until all formulas have become bytecode.
        for (int i = 0; i < 4000; i++) {
            run.advanceTo(i / 4000.0);
            run.read(probe, values);
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 100; i < 20_000; i++) {
            run.advanceTo(i / 100.0);
            run.read(probe, values);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
    }
}
