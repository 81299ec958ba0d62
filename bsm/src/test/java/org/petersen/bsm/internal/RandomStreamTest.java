package org.petersen.bsm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomStreamTest {
    @ParameterizedTest
    @CsvSource({"3857, -0.2457494290, -0.6815950696", "35000, 0.5918562252, 0.3859656763"})
    void givesTheTaskGroupsNumbers(long seed, double first, double second) {
        RandomStream stream = new RandomStream(seed);
        assertThat(stream.normal()).isCloseTo(first, within(1e-9));
        assertThat(stream.normal()).isCloseTo(second, within(1e-9));
    }

    @Test
    void neighbouringSeedsAreUncorrelated() {
        RandomStream one = RandomStream.of(1, "noise");
        RandomStream two = RandomStream.of(2, "noise");
        double sum = 0;
        for (int i = 0; i < 40_000; i++) {
            sum += 12 * (one.uniform() - 0.5) * (two.uniform() - 0.5);
        }
        assertThat(sum / 40_000).isCloseTo(0, within(0.02));
    }
}
