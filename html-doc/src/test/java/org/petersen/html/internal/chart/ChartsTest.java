package org.petersen.html.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 699, 700, 1401, 58_465})
    void thinningKeepsThePeakAndTheTroughOfEveryStretch(int rows) {
        double[] values = new Random(rows).doubles(rows).toArray();
        int[] kept = Thinning.extremes(values, 700);
        assertThat(kept).isSorted().startsWith(0).endsWith(rows - 1).hasSizeLessThanOrEqualTo(1402);
        int reach = rows / 700 + 1;
        for (int row = 0; row < rows; row++) {
            int at = row;
            double[] near = Arrays.stream(kept)
                    .filter(k -> Math.abs(k - at) <= reach)
                    .mapToDouble(k -> values[k])
                    .sorted()
                    .toArray();
            assertThat(values[row] >= near[0] && values[row] <= near[near.length - 1])
                    .isTrue();
        }
    }

    @Test
    void aPeakBehindAValueThatIsNoNumberIsKept() {
        assertThat(Thinning.extremes(new double[] {Double.NaN, 1, 9, -4, 1}, 1)).containsExactly(0, 2, 3, 4);
    }

    @Test
    void dailyMeansLeaveOutTheSampleThatEndsTheRun() {
        assertThat(Thinning.daily(new double[] {0, 0.5, 1, 1.5, 2}, new double[] {1, 3, 10, 20, 99}))
                .containsExactly(2, 15);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 8.7, 0 2 4 6 8 10",
        "7.02, 7.31, 7 7.1 7.2 7.3 7.4",
        "-1e-9, 0.29, 0 0.1 0.2 0.3",
        "-3, 12, -5 0 5 10 15",
        "385, 385, 0 100 200 300 400 500",
        "-2, -2, -2.5 -2 -1.5 -1 -0.5 0",
        "0, 0, 0 0.2 0.4 0.6 0.8 1",
        "1e-7, 2.5e-7, 0 5e-8 1e-7 1.5e-7 2e-7 2.5e-7"
    })
    void ticksAreRoundAndSpanTheValues(double least, double most, String ticks) {
        assertThat(Arrays.stream(Axis.around(least, most, 5).ticks()).mapToObj(Axis::label))
                .containsExactly(ticks.split(" "));
    }
}
