package org.petersen.bsm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskRulesTest {
    @ParameterizedTest
    @CsvSource({
        "low-nitrogen, 5, 5, 0.00011765",
        "low-nitrogen, 50, 50, 0.99988235",
        "low-nitrogen, 25, 25, 0.41481596",
        "low-oxygen, 0.6, 1.5, 0.47812508",
        "low-oxygen, 0.9, 2.5, 0.54291709",
        "low-substrate, 4, 7.5, 0.56756024",
        "bulking-load, 0.35, 7.5, 0.52340840",
        "foaming-load, 0.35, 7.5, 0.52187492",
        "bulking-load, 0.35, 15, 0.73318818",
        "bulking-load-distributed, 0.35, 15, 0.54101205",
        "readiness-load, 0.8, 0.33, 0.69974495",
        "rising, 7, 0.003, 0.58492943"
    })
    void givesTheCheckValues(String table, double row, double column, double expected) {
        assertThat(infer(table, row, column)).isCloseTo(expected, within(6e-9));
    }

    @Test
    void isUndecidedWhereNoRuleFires() {
        assertThat(infer("readiness-age", 3, 0.1)).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void theOuterSetsHaveNoEnd() {
        assertThat(infer("low-oxygen", 1e9, -1e-3)).isCloseTo(0.99988235, within(6e-9));
        assertThat(infer("rising", 100, Double.POSITIVE_INFINITY)).isCloseTo(0.00011765, within(6e-9));
    }

    private static double infer(String table, double row, double column) {
        return RiskRules.table(table).infer(new double[] {row}, new double[] {column})[0];
    }
}
