package org.petersen.bsm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.plant.internal.Faults;

class FaultChainTest {
    private static final Map<String, Double> SHARES =
            Map.of("drift", 0.1, "shift", 0.05, "fixed", 0.03, "failure", 0.02, "gain", 0.04, "calibration", 0.02);
    private static final Map<String, Double> DAYS =
            Map.of("drift", 0.5, "shift", 0.4, "fixed", 0.2, "failure", 0.1, "gain", 0.3, "calibration", 0.03);

    @Test
    void givesTheMatrixOfTheBenchmarkReport() {
        FaultChain chain = FaultChain.of(
                Map.of("failure", 0.14, "gain", 0.04, "calibration", 0.01),
                Map.of("failure", 251 / 96.0, "gain", 354 / 96.0, "calibration", 4 / 96.0));

        assertThat(row(chain, 1))
                .containsExactly(new double[] {0.9963645, 0, 0, 0, 0.0006886, 0, 0.0029469}, within(6e-8));
        assertThat(row(chain, 5)).containsExactly(new double[] {0.0039841, 0, 0, 0, 0.9960159, 0, 0}, within(6e-8));
        assertThat(row(chain, 6)).containsExactly(new double[] {0, 0, 0, 0, 0, 0.9971751, 0.0028249}, within(6e-8));
        assertThat(row(chain, 7)).containsExactly(new double[] {0.2387006, 0, 0, 0, 0, 0.0112994, 0.75}, within(6e-8));
    }

    @Test
    void aLongWalkHasTheSharesAndDurationsThatWereAskedFor() {
        int[] states = FaultChain.of(SHARES, DAYS).states(3_000_000, new RandomStream(7));

        assertThat(states[0]).isEqualTo(FaultChain.WORKING);
        for (String name : Faults.KINDS) {
            int state = Faults.KINDS.indexOf(name) + FaultChain.DRIFT;
            double steps =
                    (double) Arrays.stream(states).filter(s -> s == state).count();
            long visits = IntStream.range(1, states.length)
                    .filter(k -> states[k] == state && states[k - 1] != state)
                    .count();
            assertThat(steps / states.length).as(name).isCloseTo(Ordered.get(SHARES, name), withinPercentage(6));
            assertThat(steps / (double) visits / 96).as(name).isCloseTo(Ordered.get(DAYS, name), withinPercentage(6));
        }
    }

    @Test
    void aStepIsTheFirstStateWhoseCumulativeProbabilityExceedsTheDraw() {
        double[] row = {0.2, 0, 0.5, 0.3};
        int[] states = new MarkovChain(new double[][] {row, row, row, row}).walk(200, new RandomStream(3));

        RandomStream draws = new RandomStream(3);
        for (int k = 1; k < states.length; k++) {
            double draw = draws.uniform();
            assertThat(states[k]).isEqualTo(draw < 0.2 ? 0 : draw < 0.7 ? 2 : 3);
        }
    }

    @Test
    void withoutFaultsItAlwaysWorks() {
        assertThat(FaultChain.of(Map.of(), Map.of()).states(1000, new RandomStream(1)))
                .containsOnly(FaultChain.WORKING);
    }

    @Test
    void refusesWhatNoChainCanDo() {
        refused(Map.of("failure", 0.6, "fixed", 0.4), DAYS, "leaves no time for working");
        refused(Map.of("failure", 14.0), DAYS, "the share of 'failure' is 14");
        refused(Map.of("failure", -0.1), DAYS, "from 0 to 1");
        refused(Map.of("failure", 0.1), Map.of(), "no mean duration");
        refused(Map.of("failure", 0.1), Map.of("failure", 0.005), "at least one step");
        refused(Map.of("drift", 0.1), DAYS, "ends in a calibration");
        refused(Map.of("failure", 0.95), DAYS, "less than one step");
    }

    private static void refused(Map<String, Double> shares, Map<String, Double> days, String why) {
        assertThatThrownBy(() -> FaultChain.of(shares, days))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(why);
    }

    private static double[] row(FaultChain chain, int from) {
        return IntStream.rangeClosed(1, 7)
                .mapToDouble(to -> chain.probability(from, to))
                .toArray();
    }
}
