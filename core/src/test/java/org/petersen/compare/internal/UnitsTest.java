package org.petersen.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mg/L as N            | g N/m3           | 1
            mg O2/l              | g COD/m³         | 1
            kg COD/m3            | gCOD.m-3         | 1000
            h-1                  | 1/day            | 24
            g C/m3               | mol/m3           | 0.08333333333
            mg/L as CaCO3        | mol HCO3/m3      | 0.02
            mM                   | mol/m3           | 1
            g/[m3/d]             | g d/m3           | 1
            [m3/h]^-1            | d/m^{3}          | 0.04166666667
            kmol N/kg COD        | g N/g COD        | 14
            mg N.kg COD-1        | g N/g COD        | 1e-6
            gCOD/(gBiomass_COD-day) | 1/d           | 1
            mgCOD / mgN          | g COD/g N        | 1
            %                    | -                | 0.01
            """)
    void converts(String from, String to, double factor) {
        assertThat(Units.factor(from, to).orElseThrow()).isCloseTo(factor, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "g N/m3, g COD/m3, true",
        "1/d, g/m3, true",
        "g NH4/m3, g N/m3, false",
        "mmol/L as CaCO3, mol HCO3/m3, false",
        "m3^2, m32, false",
        "m^0.1, -, false",
        "furlongs, g/m3, false"
    })
    void knowsNoFactor(String from, String to, boolean contradict) {
        assertThat(Units.factor(from, to)).isEmpty();
        assertThat(Units.contradict(from, to)).isEqualTo(contradict);
    }
}
