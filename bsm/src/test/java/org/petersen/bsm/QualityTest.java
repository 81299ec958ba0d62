package org.petersen.bsm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QualityTest {
    @Test
    void thePercentileInterpolatesBetweenMidpoints() {
        // Of 1 to 40, it stands at 0.95*40 + 0.5.
        assertThat(Quality.percentile(
                        IntStream.rangeClosed(1, 40).mapToDouble(k -> 41 - k).toArray()))
                .isEqualTo(38.5);
    }

    @Test
    void aViolationIsAnUnbrokenRunStrictlyAboveTheLimit() {
        assertThat(Quality.runsAbove(new double[] {5, 5, 4, 4.1, 3, 4, 9}, 4)).isEqualTo(3);
    }
}
