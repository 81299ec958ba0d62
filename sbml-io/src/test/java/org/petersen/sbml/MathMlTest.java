package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.mathml.MathReader;
import org.petersen.sbml.internal.mathml.MathWriter;
import org.petersen.sbml.internal.xml.XmlParser;
import org.petersen.sbml.internal.xml.XmlWriter;

class MathMlTest {
    private static final Map<String, Double> VALUES = Map.of("a", 0.75, "b", -2.0, "time", 3.0);

    private static Expr read(String xml) {
        return MathReader.read(
                        XmlParser.parse(xml.getBytes(StandardCharsets.UTF_8)).root())
                .orElseThrow();
    }

    private static Expr roundTrip(Expr formula, Level level) {
        return read(XmlWriter.write(new MathWriter(level).value(formula), List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <cn type='rational'>1<sep/>4</cn> | 0.25
            <cn type='e-notation'> 1.5 <sep/> -3 </cn> | 0.0015
            <apply><plus/></apply> | 0
            <apply><times/></apply> | 1
            <apply><lt/><cn>1</cn><cn>3</cn><cn>2</cn></apply> | 0
            <apply><leq/><cn>1</cn><cn>2</cn><cn>2</cn></apply> | 1
            <apply><xor/><true/><true/><true/></apply> | 1
            <apply><implies/><true/><false/></apply> | 0
            <apply><implies/><false/><false/></apply> | 1
            <apply><log/><cn>1000</cn></apply> | 3
            <apply><log/><logbase><cn>2</cn></logbase><cn>8</cn></apply> | 3
            <apply><root/><degree><cn>3</cn></degree><cn>27</cn></apply> | 3
            <apply><sec/><apply><divide/><pi/><cn>3</cn></apply></apply> | 2
            <apply><csc/><apply><divide/><pi/><cn>6</cn></apply></apply> | 2
            <apply><coth/><apply><ln/><cn>3</cn></apply></apply> | 1.25
            <apply><arcsec/><cn>2</cn></apply> | 1.0471975511965976
            <apply><arccsch/><cn>0.75</cn></apply> | 1.0986122886681098
            <apply><max/><cn>1</cn><cn>5</cn><cn>2</cn></apply> | 5
            <apply><rem/><cn>-7</cn><cn>2</cn></apply> | -1
            <semantics><exponentiale/><annotation>e</annotation></semantics> | 2.718281828459045
            <csymbol definitionURL='http://www.sbml.org/sbml/symbols/avogadro'>N</csymbol> | 6.02214179e23
            <piecewise><piece><cn>1</cn><false/></piece><piece><cn>2</cn><true/></piece></piecewise> | 2
            """)
    void meansWhatTheSpecificationSays(String formula, double expected) {
        assertThat(read("<math xmlns='" + MathMl.NAMESPACE + "'>" + formula + "</math>")
                        .evaluate(Map.of()))
                .isCloseTo(expected, within(1e-14));
    }

    @Provide
    Arbitrary<Expr> formulas() {
        return Arbitraries.randomValue(random -> formula(random, 4));
    }

    /** Its numbers are exact in binary, so that a remainder has one right value however it is computed. */
    private static Expr formula(Random random, int depth) {
        Op op = Op.values()[random.nextInt(Op.values().length)];
        if (depth == 0 || op.arity() <= 0) {
            return Expr.parse(
                    List.of("a", "b", "time", "0", "1", "-1.5", "4", "1e-70").get(random.nextInt(depth == 0 ? 7 : 8)));
        }
        int below = op == Op.REM || op == Op.QUOTIENT ? 0 : depth - 1;
        return Expr.of(
                op,
                Stream.generate(() -> formula(random, below)).limit(op.arity()).toArray(Expr[]::new));
    }

    @Property(seed = "2")
    void aFormulaReadsBackAsTheSameTree(@ForAll("formulas") Expr formula) {
        assertThat(roundTrip(formula, Level.L3V2)).isEqualTo(formula);
    }

    @Property(seed = "3")
    void anEarlierLevelGivesTheSameValueWithItsOwnOperators(@ForAll("formulas") Expr formula) {
        Expr early = roundTrip(formula, Level.L2V4);
        assertThat(Graph.nodes(List.of(early)))
                .extracting(Expr::op)
                .doesNotContain(Op.MIN, Op.MAX, Op.REM, Op.QUOTIENT);
        net.jqwik.api.Assume.that(
                Graph.nodes(List.of(formula)).stream().allMatch(node -> Double.isFinite(node.evaluate(VALUES))));
        assertThat(early.evaluate(VALUES)).isCloseTo(formula.evaluate(VALUES), within(0.0));
    }

    @Test
    void longSumsAndTablesStayFlat() {
        Expr sum = Expr.symbol("a");
        Expr table = Expr.ZERO;
        for (int i = 1; i <= 2000; i++) {
            sum = Expr.of(i % 2 == 0 ? Op.ADD : Op.SUB, sum, Expr.number(i));
            table = Expr.of(Op.IF, Expr.parse("time > " + i), Expr.number(i), table);
        }
        assertThat(roundTrip(sum, Level.L3V2).evaluate(VALUES)).isEqualTo(1000.75);
        assertThat(roundTrip(table, Level.L3V1).evaluate(VALUES)).isEqualTo(2);
    }
}
