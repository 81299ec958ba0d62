package org.petersen.solve.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Tape.Array;
import org.petersen.solve.internal.code.Tape.Value;

class RoutineTest {
    private static final List<Expr> LEAVES = List.of(Expr.symbol("x"), Expr.symbol("p"), Expr.TIME);
    private static final Map<Expr, Integer> SLOTS = Map.of(LEAVES.get(0), 0, LEAVES.get(1), 1, Expr.TIME, 2);
    private static final double[] SPECIAL = {0, 1, -1, 2, 0.5, -2.5, Double.NaN, Double.POSITIVE_INFINITY};
    private static final List<Op> OPERATIONS =
            Stream.of(Op.values()).filter(op -> op.arity() > 0).toList();

    private static double[] run(Routine routine, double... values) {
        double[] work = routine.newWork();
        double[] results = new double[routine.size()];
        routine.setUp(values, work);
        routine.run(values, results, work);
        return results;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NUMBER", "SYMBOL", "TIME", "CALL"})
    void agreesWithTheInterpreter(Op op) {
        Random random = new Random(op.name().hashCode());
        List<Expr> pool = new ArrayList<>(LEAVES);
        pool.add(Expr.number(1.5));
        List<Expr> formulas = new ArrayList<>(LEAVES);
        for (int i = 0; i < 700; i++) {
            Op next = i % 2 == 0 ? op : OPERATIONS.get(random.nextInt(OPERATIONS.size()));
            Expr[] args = new Expr[next.arity()];
            Arrays.setAll(args, j -> pool.get(random.nextInt(random.nextBoolean() ? 4 : pool.size())));
            pool.add(Expr.of(next, args));
            if (random.nextBoolean()) {
                formulas.add(pool.get(pool.size() - 1 - random.nextInt(4)));
            }
        }
        Routine routine = new Routine(formulas, SLOTS, Set.of(Expr.symbol("p")));
        for (int trial = 0; trial < 16; trial++) {
            if (trial == 4) {
                routine.compile();
            }
            double[] at = new double[3];
            Arrays.setAll(
                    at, j -> random.nextBoolean() ? SPECIAL[random.nextInt(SPECIAL.length)] : random.nextGaussian());
            Map<String, Double> values = Map.of("x", at[0], "p", at[1], "time", at[2]);
            assertThat(Arrays.stream(run(routine, at)).boxed().toList())
                    .isEqualTo(formulas.stream().map(f -> interpret(f, values)).toList());
        }
    }

    /** Bit for bit, so with the exponential function of compiled code, which has a test of its own. */
    private static double interpret(Expr formula, Map<String, Double> values) {
        return Graph.<Double>fold(formula, (node, args) -> {
            if (node.op() == Op.POW && isConstant(node.arg(0)) && !isConstant(node)) {
                return Exponential.pow(args.get(0), args.get(1), Math.log(args.get(0)));
            }
            return node.op() == Op.EXP ? Exponential.exp(args.get(0)) : Arithmetic.evaluate(node, args, values);
        });
    }

    private static boolean isConstant(Expr formula) {
        List<Expr> nodes = Graph.nodes(List.of(formula));
        return !nodes.contains(LEAVES.get(0)) && !nodes.contains(Expr.TIME);
    }

    @Test
    void exponentialsMissByAtMostTheirLastDigit() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextGaussian() * Math.pow(10, random.nextInt(7) - 4);
            double expected = StrictMath.exp(x);
            assertThat(Math.abs(Exponential.exp(x) - expected)).isLessThanOrEqualTo(Math.ulp(expected));
        }
        for (double x : new double[] {0, -800, 800, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
            assertThat(Double.valueOf(Exponential.exp(x))).isEqualTo(Double.valueOf(StrictMath.exp(x)));
        }
    }

    @Test
    void powersOfAConstantAreCloseAndWholeOnesExact() {
        Routine routine = new Routine(List.of(Expr.parse("p^x")), SLOTS, Set.of(Expr.symbol("p")));
        for (double base : new double[] {10, 1.072, 0.3, 1, 0, -2, Double.POSITIVE_INFINITY, Double.NaN}) {
            for (double x : new double[] {0, 1, 2, -7, 0.5, -7.26, 13.1, 400.5, Double.NaN}) {
                double expected = Math.pow(base, x);
                double found = run(routine, x, base, 0)[0];
                if (x == Math.rint(x) || !Double.isFinite(expected)) {
                    assertThat(Double.valueOf(found)).isEqualTo(Double.valueOf(expected));
                } else {
                    assertThat(found).isCloseTo(expected, within(1e-13 * expected));
                }
            }
        }
    }

    @Test
    void splitsALargeSystemOverClasses() {
        List<Expr> formulas = new ArrayList<>();
        Expr sum = Expr.ZERO;
        for (int i = 1; i <= 40_000; i++) {
            sum = sum.plus(LEAVES.get(0).times(i));
            formulas.add(sum);
        }
        Routine routine = new Routine(formulas, SLOTS, Set.of());
        routine.compile();
        double[] results = run(routine, 2, 0, 0);
        assertThat(results[39_999]).isEqualTo(40_000.0 * 40_001);
    }

    @Test
    void keepsTheLongestMethodsShortEnoughForHotSpot() {
        Tape tape = new Tape(0);
        for (int i = 0; i < 12_000; i++) {
            Value value = tape.apply(Op.IF, far(tape, 3 * i), far(tape, 3 * i + 1), far(tape, 3 * i + 2));
            tape.store(value, Array.OUT, 40_000 + i);
            if (i % 249 == 0) {
                tape.apply(Op.NEG, value);
            }
        }
        List<Integer> lengths = tape.schedule().classFiles().stream()
                .flatMap(file -> codeLengths(file).stream())
                .toList();
        assertThat(Collections.max(lengths)).isBetween(2000, 7999);
    }

    private static Value far(Tape tape, int index) {
        return tape.load(Array.IN, 100_000 + index);
    }

    /** For a class with one interface and no fields, whose methods have no attribute but their code. */
    private static List<Integer> codeLengths(byte[] classFile) {
        ByteBuffer bytes = ByteBuffer.wrap(classFile);
        int at = new ClassReader(classFile).header + 12;
        List<Integer> lengths = new ArrayList<>();
        int methods = bytes.getShort(at);
        for (at += 2; lengths.size() < methods; at += 14 + bytes.getInt(at + 10)) {
            lengths.add(bytes.getInt(at + 18));
        }
        return lengths;
    }
}
