package org.petersen.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.petersen.check.Fixtures.component;
import static org.petersen.check.Fixtures.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.Property;

class UnitsAndRatesTest {
    private static final String GROWTH = "S: -1/Y; X: 1; O: -(1-Y)/Y; NH: -i";
    private static final String MONOD = "mu*S/(K + S)*O/(K_O + O)*X";

    /** Growth and decay, with the unit of one quantity replaced. */
    private static Model.Builder model(String rate, String id, String unit) {
        Map<String, String> units = new HashMap<>(Map.of(
                "S",
                "g COD/m3",
                "X",
                "g COD/m3",
                "O",
                "g O2/m3",
                "NH",
                "g N/m3",
                "Y",
                "g COD/g COD",
                "i",
                "g N/g COD",
                "mu",
                "1/d",
                "b",
                "1/d",
                "K",
                "g COD/m3",
                "K_O",
                "g O2/m3"));
        units.put(id, unit);
        Function<String, String> of = key -> units.getOrDefault(key, "");
        return Model.builder(About.of("m"))
                .properties(List.of(new Property("COD", "", "g COD", true), new Property("N", "", "g N", true)))
                .components(List.of(
                        component("S", of.apply("S"), "COD: 1"),
                        component("X", of.apply("X"), "COD: 1; N: i"),
                        component("O", of.apply("O"), "COD: -1"),
                        component("NH", of.apply("NH"), "N: 1")))
                .parameters(Stream.of("Y", "i", "mu", "b", "K", "K_O")
                        .map(key -> Parameter.of(Label.of(key, of.apply(key)), key.equals("i") ? 0.08 : 0.6))
                        .toList())
                .processes(List.of(
                        Process.of("decay", formulas("X: -1; S: 1; NH: i"), Expr.parse("b*X")),
                        Process.of("growth", formulas(GROWTH), Expr.parse(rate))));
    }

    private static List<String> said(Model.Builder model, String kind) {
        return Checks.run(model.build()).findings().stream()
                .filter(finding -> finding.kind().equals(kind))
                .map(finding -> finding.severity() + ": " + finding.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K   | mg/L
            K   | mg/l as COD
            K   | gCOD.m-3
            K   | g COD·m⁻³
            K   | mgCOD L^-1
            K_O | g (-COD)/m3
            NH  | g N/m³
            NH  | mg NH4-N/L
            mu  | d-1
            mu  | per day
            mu  | gCOD/(gBiomass_COD-day)
            i   | mgN / mgCOD
            i   | g N (g COD)-1
            i   | -
            Y   | g/g
            """)
    void unitsAreReadAsPeopleTypeThem(String id, String unit) {
        CheckReport report = Checks.run(model(MONOD, id, unit).build());
        assertThat(report.ok()).isTrue();
        assertThat(report.summary()).contains("the units of 2 of 2 rates").doesNotContain("Not checked");
        assertThat(report.findings()).noneMatch(finding -> finding.kind().equals("unchecked"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            K  | g N/m3        | mixes K in g N/m3 with S in g COD/m3
            K  | mg/L as N     | mixes K in mg N/L with S
            K  | kg COD/m3     | mixes K in kg COD/m3 with S
            K  | mol/m3        | mixes K in mol/m3 with S
            mu | 1/h           | the rate of 'growth' is in g COD/(h m3), and that of 'decay' in g COD/(d m3)
            b  | h-1           | the rate of 'decay' is in g COD/(h m3), and that of 'growth'
            mu | -             | is not per unit of time
            b  | m3/(g COD d)  | the rate of 'decay' is in 1/d, but it changes S
            i  | g P/g COD     | the N content of X is in g P/g COD
            i  | mol N/g COD   | the coefficient of NH in 'growth' is in mol N/g COD
            NH | mol/m3        | the coefficient of NH in 'decay' is in g N/g COD
            """)
    void unitsThatContradictEachOtherAreErrors(String id, String unit, String text) {
        assertThat(said(model(MONOD, id, unit), "units")).anyMatch(m -> m.startsWith("error") && m.contains(text));
    }

    @Test
    void aBareNumberFitsAnythingAndAnUnknownUnitIsNoted() {
        assertThat(said(model("24*" + MONOD, "mu", "1/h"), "units")).isEmpty();
        for (String unit : List.of("", "furlongs")) {
            assertThat(Checks.run(model(MONOD, "mu", unit).build()).ok()).isTrue();
            assertThat(said(model(MONOD, "mu", unit), "unchecked"))
                    .singleElement()
                    .asString()
                    .startsWith("note")
                    .contains(unit.isEmpty() ? "'mu'" : unit);
        }
    }

    @Test
    void aDerivedQuantityMustHaveItsDeclaredUnit() {
        Derived total = new Derived(Label.of("total", "g N/m3"), Expr.parse("S + X"), true);
        assertThat(said(model(MONOD, "", "").derived(List.of(total)), "units"))
                .containsExactly("error: m: 'total' is declared in g N/m3, but its formula gives g COD/m3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mu*S/(K + S)*O/(K_O + O)*X             | note: m: NH is consumed by a rate that does not vanish with it
            mu*O/(K_O + O)*X                       | warning: m: S is consumed
            mu*S/(K + S)*K_O/(K_O + O)*X           | warning: m: O is consumed
            mu*S/(K*X + S)*O/(K_O + O)*X           | warning: m: the rate of 'growth' is 0/0 when S and X are 0
            mu*S/(K + S)*O/(K_O + O)*K_O/O*X       | warning: m: the rate of 'growth' is 0/0 when O is 0
            mu*S*O/X                               | warning: m: the rate of 'growth' is infinite when X is 0
            """)
    void doubtfulRates(String rate, String start) {
        assertThat(said(model(rate, "", ""), "rate")).anyMatch(message -> message.startsWith(start));
    }

    @Test
    void aGuardedRateRaisesNoWarning() {
        assertThat(said(model("if(S + X > 0, mu*S/(K*X + S)*O/(K_O + O)*X, 0)", "", ""), "rate"))
                .noneMatch(message -> message.startsWith("warning"));
    }

    @Test
    void undefinedAndUnusedSymbols() {
        assertThat(said(model("mu*S/(K + S)*O/(KO + O)*f(X)", "", ""), "symbol"))
                .containsExactly(
                        "warning: m: the rate of 'growth' uses 'KO', which is not defined. Did you mean 'K_O'?",
                        "warning: m: the rate of 'growth' calls the function 'f', which is not defined.",
                        "note: m: no formula uses 'K_O'.");
        assertThat(said(model("unreadable(x)", "", ""), "formula"))
                .containsExactly("error: m: the rate of 'growth' cannot be read: 'x'.");
    }

    @Test
    void aValueOutsideItsRange() {
        Parameter yield = new Parameter(
                Label.of("Y"), Optional.of(Expr.number(67)), OptionalDouble.of(0.3), OptionalDouble.of(0.8), "", false);
        assertThat(said(model(MONOD, "", "").parameters(List.of(yield)), "range"))
                .containsExactly("warning: m: parameter 'Y' is 67, above its plausible range, which ends at 0.8.");
    }
}
