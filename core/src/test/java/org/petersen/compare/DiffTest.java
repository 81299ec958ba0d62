package org.petersen.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.petersen.compare.Tables.component;
import static org.petersen.compare.Tables.model;
import static org.petersen.compare.Tables.parameter;
import static org.petersen.compare.Tables.process;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Role;

class DiffTest {
    private static final String ROW = "S = -1/Y; X = 1; O = 1 - 1/Y";
    private static final String RATE = "mu*S/(K + S)*O/(L + O)*X";

    private static Model growth(String row, String rate, Object... more) {
        Object[] parts = {
            component("S", "g COD/m3", ""),
            component("X", "g COD/m3", ""),
            component("O", "g O2/m3", ""),
            parameter("Y", "", "0.6"),
            parameter("mu", "1/d", "4"),
            parameter("K", "", "0.5"),
            parameter("L", "", "0.5"),
            process("growth", row, rate)
        };
        return model("m", Stream.concat(Stream.of(parts), Stream.of(more)).toArray());
    }

    private static List<String> messages(List<Difference> differences) {
        return differences.stream().map(Difference::message).toList();
    }

    private static Diff rates(String a, String b) {
        return Diff.of(growth(ROW, a), growth(ROW, b));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu*S/(K + S)*X        | mu*X/(1 + K/S)              | true
            (S + 1e9) - 1e9       | S                           | true
            min(S, X)             | (S + X - abs(S - X))/2      | true
            if(S > 1000, X, 0)    | if(2*S <= 2000, 0, X)       | true
            limit(S, K)*2         | limit(S, K) + limit(S, K)   | true
            if(S > 1000, X, 0)    | if(S > 1001, X, 0)          | false
            min(S, 1e5)           | S                           | false
            S/(S + X + 1e-6)      | S/(S + X)                   | false
            max(S - K, 0)         | S - K                       | false
            limit(S, K)           | limit(K, S)                 | false
            limit(S, K)           | other(S, K)                 | false
            sqrt(-S)              | 2*sqrt(-S)                  | false
            1e-30*S               | 2e-30*S                     | false
            S*time                | S                           | false
            """)
    void formulasAreComparedAsFunctions(String a, String b, boolean same) {
        assertThat(rates(a, b).same()).isEqualTo(same);
        assertThat(rates(b, a).same()).isEqualTo(same);
    }

    @Test
    void clippingIsANote() {
        Diff diff = rates("mu*S*X", "mu*max(S, 0)*X");
        assertThat(diff.differences()).isEmpty();
        assertThat(diff.notes()).extracting(Difference::kind).containsExactly("limits");
    }

    @Test
    void aBranchIsNamedAsTheLikelyCause() {
        assertThat(rates("mu*max(S - K, 0)", "mu*(S - K)").differences().get(0).message())
                .contains("part of the range only");
    }

    @Test
    void aTemperatureCorrectionIsADifferenceOfItsOwnKind() {
        Parameter warmth = Parameter.of(Label.of("T", "degC", Role.TEMPERATURE), 20);
        Diff diff = Diff.of(growth(ROW, RATE, warmth), growth(ROW, RATE + "*1.07^(T - 20)", warmth));
        assertThat(diff.differences()).extracting(Difference::kind).containsExactly("temperature");
        diff = Diff.of(growth(ROW, RATE, warmth), growth(ROW, RATE + "*1.07^(T - 15)", warmth));
        assertThat(diff.differences()).extracting(Difference::kind).containsExactly("rate");
    }

    @Test
    void constantsOfTheSameValueAreToldApart() {
        Diff diff = rates(RATE, "mu*S/(L + S)*O/(K + O)*X");
        assertThat(messages(diff.differences()))
                .containsExactly("K and L have changed places, in the rate of 'growth'.");
        assertThat(diff.differences().get(0).second().get(0).text()).isEqualTo("mu*S/(L + S)*O/(K + O)*X");
    }

    @Test
    void aFaultInADerivedQuantityIsNamedOnce() {
        Function<String, Model> with = formula -> growth(
                ROW,
                "mu*aer*X",
                new Derived(Label.of("aer"), Expr.parse(formula), false),
                process("decay", "X = -1", "aer*X"));
        assertThat(messages(Diff.of(with.apply("O/(L + O)"), with.apply("O/(K + O)"))
                        .differences()))
                .containsExactly(
                        "B has K where A has L, in aer. This changes the rate of 'growth' and the rate of 'decay'.");
    }

    @Test
    void aRowMayBeScaledByAFormulaIfItsRateFollows() {
        String perSubstrate = "S = -1; X = Y; O = Y - 1";
        assertThat(Diff.of(growth(ROW, RATE), growth(perSubstrate, RATE + "/Y")).differences())
                .isEmpty();
        assertThat(Diff.of(growth(ROW, RATE), growth(perSubstrate, RATE)).differences())
                .extracting(Difference::kind)
                .containsExactly("rate");
    }

    @Test
    void aNumberInPlaceOfItsFormulaIsADifference() {
        assertThat(messages(Diff.of(growth(ROW, RATE), growth("S = -1/0.6; X = 1; O = 1 - 1/Y", RATE))
                        .differences()))
                .containsExactly(
                        "the coefficient of S in 'growth' differs, though not at the given values: only A's depends on Y.");
    }

    @Test
    void gapsAreNeverTakenForAgreement() {
        assertThat(messages(Diff.of(growth(ROW, RATE), growth("S = -1/Y; X = 1; O = ?", ""))
                        .differences()))
                .containsExactly("B leaves open the coefficient of O in 'growth'.", "B gives no rate for 'growth'.");
    }

    @Test
    void anotherUnitIsOneDifferenceAndAnotherSpellingNone() {
        Model moles = model(
                "a",
                component("N", "mg/L as N", ""),
                component("A", "mol HCO3/m3", ""),
                parameter("k", "1/d", "24"),
                process("p", "N = 1; A = 1/14", "k*N"));
        Model grams = model(
                "b",
                component("N", "gN.m-3", ""),
                component("A", "g C/m3", ""),
                parameter("k", "d-1", "24"),
                process("p", "N = 1; A = 12/14", "k*N"));
        assertThat(messages(Diff.of(moles, grams).differences()))
                .containsExactly("the unit of A is mol HCO3/m3 in A and g C/m3 in B.");
    }
}
