package org.petersen.solve.internal.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;
import org.petersen.solve.internal.code.Tape.Cell;
import org.petersen.solve.internal.code.Tape.Instruction;
import org.petersen.solve.internal.code.Tape.Value;

/** Runs a tape as it is, with the very results of its bytecode. Each value has a cell of the work array. */
final class Interpreter implements Kernel {
    private static final int ADD = 0;
    private static final int SUB = 1;
    private static final int MUL = 2;
    private static final int DIV = 3;
    private static final int NEG = 4;
    private static final int NUMBER = 5;
    private static final int LOAD = 6;
    private static final int OTHER = 7;

    /** The JVM compiles a method that is called often sooner than one with a long loop. */
    private static final int BATCH = 32;

    private final int first;
    private final Op[] ops;
    private final double[] numbers;

    /** For each value its kind, and the cells of up to three arguments; for a load, its array and index. */
    private final int[] code;

    /** For each store the cell of its value, its array and its index. */
    private final int[] stores;

    Interpreter(List<Value> values, List<Instruction> results, int first) {
        this.first = first;
        ops = new Op[values.size()];
        numbers = new double[values.size()];
        code = new int[4 * values.size()];
        stores = new int[3 * results.size()];
        values.forEach(this::encode);
        for (int i = 0; i < results.size(); i++) {
            stores[3 * i] = first + results.get(i).value().index;
            encode(results.get(i).target(), stores, 3 * i + 1);
        }
    }

    private void encode(Value value) {
        int at = 4 * value.index;
        ops[value.index] = value.op;
        numbers[value.index] = value.number;
        code[at] = switch (value.op) {
            case ADD -> ADD;
            case SUB -> SUB;
            case MUL -> MUL;
            case DIV -> DIV;
            case NEG -> NEG;
            case NUMBER -> NUMBER;
            case SYMBOL -> LOAD;
            default -> OTHER;
        };
        for (int i = 0; i < 3; i++) {
            code[at + 1 + i] = i < value.args.length ? first + value.args[i].index : -1;
        }
        encode(value.home, code, at + 1);
    }

    private static void encode(@Nullable Cell cell, int[] into, int at) {
        if (cell != null) {
            into[at] = cell.array().argument;
            into[at + 1] = cell.index();
        }
    }

    @Override
    public void run(double[] in, double[] out, double[] work) {
        for (int from = 0; from < ops.length; from += BATCH) {
            compute(from, Math.min(from + BATCH, ops.length), in, out, work);
        }
        for (int i = 0; i < stores.length; i += 3) {
            pick(stores[i + 1], in, out, work)[stores[i + 2]] = work[stores[i]];
        }
    }

    private void compute(int from, int to, double[] in, double[] out, double[] work) {
        for (int i = from; i < to; i++) {
            int a = code[4 * i + 1];
            int b = code[4 * i + 2];
            work[first + i] = switch (code[4 * i]) {
                case ADD -> work[a] + work[b];
                case SUB -> work[a] - work[b];
                case MUL -> work[a] * work[b];
                case DIV -> work[a] / work[b];
                case NEG -> -work[a];
                case NUMBER -> numbers[i];
                case LOAD -> pick(a, in, out, work)[b];
                default -> other(ops[i], work, a, b, code[4 * i + 3]);
            };
        }
    }

    private static double other(Op op, double[] work, int a, int b, int c) {
        if (c >= 0) {
            return op == Op.IF ? work[work[a] != 0 ? b : c] : Exponential.pow(work[a], work[b], work[c]);
        }
        if (b >= 0) {
            return Arithmetic.apply(op, work[a], work[b]);
        }
        return op == Op.EXP ? Exponential.exp(work[a]) : Arithmetic.apply(op, work[a]);
    }

    private static double[] pick(int argument, double[] in, double[] out, double[] work) {
        return argument == 0 ? in : argument == 1 ? out : work;
    }
}
