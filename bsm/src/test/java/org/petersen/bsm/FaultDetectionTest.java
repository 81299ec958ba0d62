package org.petersen.bsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.petersen.InputException;
import org.petersen.internal.Ordered;

class FaultDetectionTest {
    private static final FaultDetection STANDARD = FaultDetection.standard();

    @Test
    void scoresALateAlarmThatDrops() {
        Map.of("G_FAC", 9.692318, "G_FAC_max", 21.888478, "G_FAL", 2.0, "G_FAL_max", 6.0)
                .forEach((key, expected) -> assertThat(score(STANDARD, "000011111100", "010000110110", key))
                        .isCloseTo(expected, within(1e-6)));
        Map.of("J", 58.0747, "J_FAC", 55.7195, "J_FAL", 66.6667)
                .forEach((key, expected) -> assertThat(score(STANDARD, "000011111100", "010000110110", key))
                        .isCloseTo(expected, within(1e-4)));
    }

    @Test
    void eachFaultStartsAfreshEvenAfterAFalseAlarm() {
        double first = 1 + 4 * (1 - Math.exp(-1 / 3.0));
        assertThat(score(STANDARD, "101", "010", "G_FAC")).isCloseTo(2 * first, within(1e-12));
    }

    @Test
    void runsFromNothingRightToAllRight() {
        assertThat(score(STANDARD, "0110", "0110", "J")).isEqualTo(100);
        assertThat(score(STANDARD, "0110", "1001", "J")).isZero();
        assertThat(score(STANDARD, "0000", "0100", "J_FAC")).isNaN();
    }

    @Test
    void aValueThatIsSetActsAndIsNoAssumption() {
        FaultDetection changed = STANDARD.with("P_FAC_sat", 1).with("P_FAL_0", 3);
        assertThat(score(changed, "0011", "1001", "J")).isCloseTo(100 * (1 - 4 / 8.0), within(1e-12));
        assertThat(changed.assumptions()).containsExactly("P_FAC_0", "k_switch");
    }

    @Test
    void refusesWhatMakesNoSense() {
        assertThatThrownBy(() -> STANDARD.with("tau_FAC", 0)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> STANDARD.with("kswitch", 1)).hasMessageContaining("Did you mean 'k_switch'");
        assertThatThrownBy(() -> score(STANDARD, "01", "0", "J")).isInstanceOf(InputException.class);
    }

    private static double score(FaultDetection detection, String fault, String alarm, String key) {
        return Ordered.get(detection.evaluate(flags(fault), flags(alarm)), key).value();
    }

    private static boolean[] flags(String digits) {
        boolean[] flags = new boolean[digits.length()];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = digits.charAt(i) == '1';
        }
        return flags;
    }
}
