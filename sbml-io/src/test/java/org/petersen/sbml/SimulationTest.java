package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.sbml.Sketch.assertAt;
import static org.petersen.sbml.Sketch.compartment;
import static org.petersen.sbml.Sketch.constant;
import static org.petersen.sbml.Sketch.decay;
import static org.petersen.sbml.Sketch.event;
import static org.petersen.sbml.Sketch.initially;
import static org.petersen.sbml.Sketch.rule;
import static org.petersen.sbml.Sketch.species;
import static org.petersen.sbml.Sketch.system;
import static org.petersen.sbml.Sketch.variable;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.system.TimeSeries;

/** The expected values are solutions by hand. */
class SimulationTest {
    private static final String V = compartment("V", "size='2'");
    private static final String S = species("S", "initialConcentration='3'");

    private static void assertRefused(ThrowingCallable work, String... words) {
        assertThatThrownBy(work)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.xml: ")
                .hasMessageContainingAll(words);
    }

    @Test
    void everyKindOfQuantityCanBeSelected() {
        SbmlSystem network = Sketch.read(Samples.NETWORK);
        double left = 6 * Math.exp(-1);
        assertAt(network, 2, "A", left);
        assertAt(network, 2, "[A]", left / 2);
        assertAt(network, 2, "B", 5 + 3 * (6 - left));
        assertAt(network, 2, "[C]", 2 * (5 + 3 * (6 - left)) / 5);
        assertAt(network, 2, "r", left / 2);
        assertAt(network, 2, "r.k", 0.5);
        assertAt(network, 2, "out", 5);
        assertThat(network.defaultColumns()).containsExactly("A", "[B]", "[C]");
        assertRefused(() -> network.select("flx"), "no quantity 'flx'", "Did you mean 'flux'?");
        assertRefused(() -> network.select("[k]"), "no species '[k]'");
    }

    @Test
    void aSettingOverridesTheFileAndWhatDependsOnItFollows() {
        SbmlSystem network = Sketch.read(Samples.NETWORK);
        assertAt(network.with("r.k", 1), 1, "A", 6 * Math.exp(-1));
        assertAt(network.with("[A]", 1), 2, "A", 2 * Math.exp(-1));
        assertAt(network.with("[B]", 4), 1, "B0", 4);
        assertAt(network.with("[B]", 4).with("B", 10), 1, "B0", 2);
        assertAt(network.with("B0", 7), 1, "B0", 7);
        assertAt(network.with("in", 3), 2, "[A]", 2 * Math.exp(-1));
        assertThat(network.with("B", 10).warnings()).singleElement().asString().contains("amount", "'[B]'");
        assertRefused(() -> network.with("[C]", 1), "'C' follows from a formula");
        assertRefused(() -> network.with("r", 1), "'r' follows from a formula");
        assertRefused(() -> network.with("kk", 1), "Did you mean 'k'?");
    }

    @Test
    void aMissingValueIsRefusedOnlyWhereItIsNeeded() {
        SbmlSystem sbml = system(
                V,
                S,
                "<parameter id='k' constant='true'/>",
                "<parameter id='idle' constant='true'/>",
                decay("r", "S", "k*S*V", ""));
        assertRefused(sbml::system, "line 4: the parameter 'k' has no value");
        assertAt(sbml.with("k", 1), 1, "[S]", 3 * Math.exp(-1));
        assertRefused(() -> sbml.with("k", 1).select("idle"), "'idle' has no value");

        String unit = decay("r", "S", "1", "");
        SbmlSystem sizeless = system(compartment("V", ""), species("S", "initialAmount='5'"), unit);
        assertAt(sizeless, 1, "S", 4);
        assertRefused(() -> sizeless.select("[S]"), "'V' has no size");
        assertRefused(system(V, species("S", ""), unit)::system, "'S' has no initial value");
        assertRefused(system(V, S, unit.replace("stoichiometry='1'", ""))::system, "no stoichiometry");
        assertRefused(system(V, S, unit.replaceAll("<kineticLaw.*Law>", ""))::system, "no kinetic law");
    }

    @Test
    void whatCannotBeSimulatedIsRefusedByName() {
        assertRefused(() -> system(V, S, decay("r", "S", "delay(S, 1)", "")), "the rate of 'r'", "delay function");
        assertRefused(() -> system(V, S, decay("r", "S", "f(S)", "")), "'f'", "no definition");
        assertRefused(() -> system(V, S, decay("r", "S", "SS", "")), "'SS'", "not declared");
        assertRefused(() -> Sketch.read(Samples.NETWORK.replace("id='r'", "id='r' fast='true'")), "fast reaction");
        assertRefused(
                () -> Sketch.read(
                        Sketch.file(V)
                                .replace(
                                        "level='3'",
                                        "level='3' xmlns:q='http://www.sbml.org/sbml/level3/version1/qual/version1' q:required='true'")),
                "'qual'");
    }

    @Test
    void algebraicRulesAreMatchedToWhatIsFree() {
        String sum = rule("algebraic", "", "x + y - 5");
        String alone = rule("algebraic", "", "x - time");
        SbmlSystem both = system(variable("x", 0), variable("y", 0), sum, alone);
        assertAt(both, 2, "y", 3);
        assertThat(both.warnings()).isEmpty();
        assertThat(system(variable("x", 0), variable("y", 0), sum).warnings())
                .singleElement()
                .asString()
                .contains("solved for 'x', with 'y' held");
        assertRefused(() -> system(variable("x", 0), constant("y", 0), sum, alone), "over-determined");
    }

    @Test
    void aChangingCompartmentKeepsItsAmounts() {
        SbmlSystem growing =
                system(V, S, variable("d", 0), rule("rate", "V", "1"), rule("assignment", "d", "rateOf(S)"));
        assertAt(growing, 2, "[S]", 1.5);
        assertAt(growing, 2, "d", -6.0 / 16);
        assertAt(system(V, S, initially("V", "S + 1"), rule("rate", "V", "1")), 2, "[S]", 2);
        assertAt(system(V, S, rule("rate", "S", "1"), event("time >= 1", "", "V=8")), 2, "[S]", 2);
    }

    @Test
    void aDelayedConcentrationHoldsInTheCompartmentAsItThenIs() {
        SbmlSystem sbml = system(V, S, rule("rate", "V", "1"), event("time >= 1", "<delay>{2}</delay>", "S=10*time"));
        assertAt(sbml, 4, "S", 50);
    }

    @Test
    void aRateThatDefinesItselfIsRefused() {
        assertRefused(
                () -> system(variable("x", 1), rule("rate", "x", "rateOf(x)")).system(), "circle");
        assertRefused(() -> system(variable("x", 1), rule("assignment", "x", "rateOf(x)")), "circle");
    }

    @Test
    void eventsOfEqualPriorityTakeTurnsByLot() {
        String priority = "<priority>{1}</priority>";
        String tick = "time >= last + 1";
        SbmlSystem race = system(
                variable("last", 0),
                variable("a", 0),
                variable("b", 0),
                event(tick, priority, "last=last + 1", "a=a + 1").replace("persistent='true'", "persistent='false'"),
                event(tick, priority, "last=last + 1", "b=b + 1").replace("persistent='true'", "persistent='false'"));
        TimeSeries end = Sketch.run(race, 2500.5, "a", "b").series();
        assertThat(end.value("a", 1) + end.value("b", 1)).isEqualTo(2500);
        assertThat(end.value("a", 1)).isCloseTo(1250, within(4 * 25.0));
    }

    @Test
    void brokenConstraintsAndNegativeSpeciesAreWarnedOf() {
        SbmlSystem sbml = system(
                V,
                S,
                decay("r", "S", "2", ""),
                "<constraint>{S > 1}<message><p xmlns='http://www.w3.org/1999/xhtml'>Too <b>low</b>.</p></message></constraint>");
        assertThat(Sketch.run(sbml, 1, "[S]").warnings()).isEmpty();
        assertThat(Sketch.run(sbml, 4, "[S]").warnings())
                .hasSize(2)
                .anySatisfy(warning -> assertThat(warning).contains("S > 1 does not hold", "Too low."))
                .anySatisfy(warning -> assertThat(warning).contains("'S' is negative"));
        assertAt(sbml, 4, "[S]", -1);
    }

    @ParameterizedTest
    @CsvSource({"1e-15,1", "1e-21,1e-15", "1e-15,1e6", "6e23,1e-12"})
    void tinyAndHugeAmountsKeepTheirDigits(double amount, double size) {
        String chain = decay("r", "S", "S*V", "")
                .replace(
                        "<kineticLaw>",
                        "<listOfProducts><speciesReference species='P' stoichiometry='1' constant='true'/></listOfProducts><kineticLaw>");
        SbmlSystem sbml = system(
                compartment("V", "size='" + size + "'"),
                species("S", "initialAmount='" + amount + "'"),
                species("P", "initialAmount='0'"),
                variable("x", 1),
                rule("rate", "x", "0"),
                chain,
                decay("q", "P", "3*P*V", ""));
        assertAt(sbml, 4, "P", amount * (Math.exp(-4) - Math.exp(-12)) / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "size='1000'"})
    void aRateOfThe2005DialectIsPerVolume(String size) {
        SbmlSystem sbml = Sketch.read(Samples.file("<sbml level='2' version='1'>", """
                <listOfCompartments><compartment id='V' SIZE/></listOfCompartments>
                <listOfSpecies><species id='X' compartment='V' initialConcentration='4' substanceUnits='g COD/m3'/></listOfSpecies>
                <listOfReactions><reaction id='decay'>
                  <listOfReactants><speciesReference species='X'/></listOfReactants><kineticLaw>{<ci>X</ci>}</kineticLaw>
                </reaction></listOfReactions>
                """.replace("SIZE", size)));
        assertAt(sbml, 1, "[X]", 4 / Math.E);
    }

    @Test
    void aPiecewiseRateEndsWhereItsCasesDo() {
        String pieces = "<piecewise><piece><cn>1</cn><apply><leq/><ci>t</ci><cn>2</cn></apply></piece></piecewise>";
        SbmlSystem sbml = Sketch.read(
                Sketch.file(variable("x", 0), variable("t", 0), rule("assignment", "t", "time"), rule("rate", "x", "x"))
                        .replaceFirst("<ci> ?x ?</ci>", pieces));
        assertAt(sbml, 2, "x", 2);
        assertThatThrownBy(() -> Sketch.run(sbml, 3, "x"))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("at t = 2", "'x'", "no case of a piecewise formula");
    }

    @Test
    void aRateIsInAmountPerTime() {
        SbmlSystem tank = system(
                compartment("V", "size='1333'"), species("S", "initialConcentration='10'"), decay("r", "S", "S*V", ""));
        assertAt(tank, 1, "[S]", 10 / Math.E);
    }
}
