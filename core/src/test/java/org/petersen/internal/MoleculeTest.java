package org.petersen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoleculeTest {
    @ParameterizedTest
    @CsvSource({
        "C5H7O2N, H, 7, 0",
        "CH1.8O0.5N0.2, O, 0.5, 0",
        "CH3COO-, O, 2, -1",
        "C16H31O2-, O, 2, -1",
        "NH4+, H, 4, 1",
        "NO2-, O, 2, -1",
        "HPO4 2-, O, 4, -2",
        "HPO4^2-, O, 4, -2",
        "HPO4-2, O, 4, -2",
        "HPO4--, O, 4, -2",
        "HPO4(2-), O, 4, -2",
        "HPO42-, O, 4, -2",
        "PO43-, O, 4, -3",
        "SO₄²⁻, O, 4, -2",
        "NH₄⁺, H, 4, 1",
        "Fe3+, Fe, 1, 3",
        "Ca2+, Ca, 1, 2",
        "Fe(OH)3, H, 3, 0",
        "Ca3(PO4)2, O, 8, 0",
        "MgNH4PO4·6H2O, H, 16, 0",
        "MgNH4PO4.6H2O, H, 16, 0",
        "CaSO4·0.5H2O, O, 4.5, 0",
        "CH1.8O0.5N0.2, O, 0.5, 0",
        "(C6H10O5)n, C, 6, 0"
    })
    void readsAtomsAndCharge(String formula, String symbol, double count, double charge) {
        Molecule molecule = Molecule.parse(formula).orElseThrow();
        assertThat(molecule.atoms()).containsEntry(symbol, count);
        assertThat(molecule.charge()).isEqualTo(charge);
        assertThat(molecule.isKnown()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "+", "()", "glucose", "Glucose", "Fe(OH", "OH)2", "NH4+-", "C6 H12", "R2"})
    void refusesWhatIsNoFormulaOfKnownElements(String text) {
        assertThat(Molecule.parse(text).filter(Molecule::isKnown)).isEmpty();
    }
}
