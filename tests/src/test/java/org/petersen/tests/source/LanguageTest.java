package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.petersen.exchange.SourceCode;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.About;
import org.petersen.model.Model;
import org.petersen.system.EquationSystem;
import org.petersen.system.Guard;
import org.petersen.system.Variable;
import org.petersen.tests.Cli;

/** Formulas, names and notes mean in each language what they mean in Petersen. */
class LanguageTest {
    private static final List<Op> OPERATIONS = List.copyOf(EnumSet.range(Op.ADD, Op.IF));
    private static final List<Expr> LEAVES = Stream.of("a", "b", "c", "a", "b", "c", "2", "-3", "0.5", "7", "1e-70")
            .map(Expr::parse)
            .toList();
    private static final double[][] POINTS = {{6, 3, 2}, {-2, 0.5, -3}, {0.3, 0.1, 0}, {-0.75, -7, 1.5}};
    private static final String TEXT =
            "a */ b /* c ??/\n\"\"\" ''' %}\r%{\u2028 coding: latin-1 %s %n @rates@ $1 µ °C \\";

    @TempDir
    Path folder;

    private static EquationSystem.Builder points() {
        EquationSystem.Builder system = EquationSystem.builder("formulas").parameter("c", 0);
        Stream.of("a", "b").forEach(id -> system.add(new Variable(id, Variable.Kind.INPUT, Expr.ZERO, "")));
        return system;
    }

    private Printed evaluate(Target target, Map<String, Expr> formulas) {
        Path file = target.file(folder);
        SourceCode.of(points().build(), formulas).write(file);
        String table = Stream.of(POINTS)
                .map(point -> point[0] + "," + point[1] + "," + point[2] + "\n")
                .collect(Collectors.joining("", "a,b,c\n", ""));
        return new Printed(target.run(file, "--samples", Cli.write(folder, "points.csv", table)));
    }

    private static Expr draw(Random random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        // Half are arithmetic, whose brackets matter most.
        Op op = OPERATIONS.get(random.nextInt(random.nextBoolean() ? 6 : OPERATIONS.size()));
        return Expr.of(
                op,
                Stream.generate(() -> draw(random, depth - 1 - random.nextInt(Math.min(depth, 2))))
                        .limit(op.arity())
                        .toArray(Expr[]::new));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void knownPitfallsAndRandomFormulasKeepTheirValues(Target target) {
        Map<String, Double> known = new LinkedHashMap<>(Map.of(
                "(a/b)^c",
                4.0,
                "10^-(a + 1)",
                1e-7,
                "-c^c",
                -4.0,
                "c^b^c",
                512.0,
                "(a > b)/((a > b) + (a > c))",
                0.5,
                "rem(-a - 1, b)",
                -1.0,
                "quotient(-a - 1, b)",
                -2.0,
                "if(a > b, 1, sqrt(-a))",
                1.0,
                "1/if(a > b, 0, 1)",
                Double.POSITIVE_INFINITY,
                "max(sqrt(-a), b)",
                Double.NaN));
        known.putAll(Map.of("(-a)^(1/b)", Double.NaN, "min(b, ln(-a))", Double.NaN, "!a == c", 0.0));
        known.putAll(Map.of("factorial(a^a)", Double.POSITIVE_INFINITY, "factorial(-a)", Double.NaN));
        known.put("factorial(25*a)/factorial(25*a - 1)", 150.0);
        Map<String, Expr> formulas = new LinkedHashMap<>();
        List<String> texts = known.keySet().stream().sorted().toList();
        texts.forEach(text -> formulas.put("f" + formulas.size(), Expr.parse(text)));
        Random random = new Random(8);
        Expr deep = Expr.symbol("a");
        Expr wide = Expr.symbol("a");
        for (int i = 0; i < 1200; i++) {
            formulas.put("f" + formulas.size(), draw(random, 1 + i % 3));
            deep = i < 300 ? Expr.symbol("b").minus(Expr.of(Op.ABS, deep)) : deep;
            wide = wide.plus(Expr.symbol("b").times(i));
        }
        formulas.put("deep", deep);
        formulas.put("wide", wide);
        Printed found = evaluate(target, formulas);
        texts.forEach(text -> same(text, found.column("f" + texts.indexOf(text))[0], known.get(text)));
        formulas.forEach((name, formula) -> {
            double[] column = found.column(name);
            for (int row = 0; row < POINTS.length; row++) {
                Map<String, Double> point = Map.of("a", POINTS[row][0], "b", POINTS[row][1], "c", POINTS[row][2]);
                if (!isDisputed(formula, point)) {
                    same(
                            formula + " at " + point,
                            column[row],
                            formula.simplify().evaluate(point));
                }
            }
        });
    }

    /** 1 to a power that is not finite is 1 by IEEE 754, and NaN in Java. */
    private static boolean isDisputed(Expr formula, Map<String, Double> point) {
        return Graph.nodes(List.of(formula)).stream()
                .anyMatch(node -> node.op() == Op.POW
                        && Math.abs(node.arg(0).evaluate(point)) == 1
                        && !Double.isFinite(node.arg(1).evaluate(point)));
    }

    private static void same(String formula, double found, double expected) {
        if (Double.isFinite(expected)) {
            assertThat(found).as(formula).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        } else {
            assertThat(Double.valueOf(found)).as(formula).isEqualTo(Double.valueOf(expected));
        }
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void noNameOrNoteBreaksOut(Target target) throws IOException {
        List<String> ids = List.of(("int,lambda,end,endif,t,y,p,out,J,dydt,exp,np,NAN,M_PI,EOF,errno,linux,y0,gamma,pi,"
                        + "i,Inf,None,rates,minimum,choose,number,term1,zeros,v_t,a.b,a_b,a b,_a,__LINE__,1st,µ,中,文,"
                        + "x */ y,x\ny," + "x".repeat(70) + "a," + "x".repeat(70) + "b")
                .split(","));
        EquationSystem.Builder system = EquationSystem.builder(TEXT).timeUnit(TEXT);
        Expr sum = Expr.ZERO;
        double expected = 0;
        for (int i = 0; i < ids.size(); i++) {
            // State i decays at the rate i/10.
            String rate = "rate " + ids.get(i);
            Expr state = Expr.symbol(ids.get(i));
            system.add(new Variable(ids.get(i), Variable.Kind.STATE, Expr.number(i + 1), TEXT))
                    .add(new Variable(rate, Variable.Kind.PARAMETER, Expr.number(Math.log(i / 10.0 + 0.1)), TEXT))
                    .derivative(
                            ids.get(i),
                            Expr.of(Op.EXP, Expr.symbol(rate).min(Expr.TIME.plus(Expr.number(9))))
                                    .times(state)
                                    .negate());
            sum = sum.plus(state);
            expected += (i + 1) * Math.exp(-(i / 10.0 + 0.1));
        }
        system.guard(new Guard(Expr.parse("time > 0.5"), Expr.TIME, false, TEXT, TEXT));
        Model model = Model.builder(new About(TEXT, TEXT, TEXT + "\n" + TEXT, TEXT, List.of(TEXT), List.of("{"), TEXT))
                .build();
        Path file = target.file(folder);
        SourceCode.of(system.build(), Map.of("sum", sum), model).write(file);
        Cli run = target.run(file, "--steps", 1);
        new Printed(run).agrees("sum", ids.size() * (ids.size() + 1) / 2.0, expected);
        assertThat(run.err()).contains("a */ b /* c ??/ \"\"\" ''' %} %{ coding: latin-1 %s %n @rates@ $1 µ °C \\ (");
        assertThat(Files.readString(file)).contains("µ °C");
    }

    @Test
    void aFileThatMatlabCannotCallGetsAWarning() {
        assertThat(Cli.run("convert", "asm1", folder.resolve("my-model.m")).err())
                .contains("my_model.m");
        assertThat(Cli.run("convert", "asm1", folder.resolve("rates.m")).err()).contains("v_rates.m");
        assertThat(Cli.run("convert", "asm1", folder.resolve("asm1.m")).err()).isEmpty();
    }

    @Test
    void theCodeKeepsNamesAndUnits() throws IOException {
        Path file = folder.resolve("asm1.py");
        Cli.run("convert", "asm1", file, "--set", "Y_H=0.5").ok();
        assertThat(Files.readString(file))
                .contains(
                        "(\"Y_H\", 0.5, ", "(\"S_NH\",),  # g N/m3; ammonium", "= (1.0 - p.Y_H) / p.Y_H", "    aer = ");
    }
}
