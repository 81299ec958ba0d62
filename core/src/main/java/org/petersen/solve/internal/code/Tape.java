package org.petersen.solve.internal.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.petersen.math.Op;

/** A list of operations on the three arrays of a {@link Kernel}. */
public final class Tape {
    public enum Array {
        IN(0),
        OUT(1),
        WORK(2);

        final int argument;

        Array(int argument) {
            this.argument = argument;
        }
    }

    record Cell(Array array, int index) {}

    /** A number, the content of a cell ({@link Op#SYMBOL}) or the result of an operation. */
    public static final class Value {
        final int index;
        final Op op;
        final Value[] args;
        double number;

        /** Where methods other than its own find it. */
        @Nullable
        Cell home;

        int method = -1;
        int uses;
        int local = -1;

        private Value(int index, Op op, Value... args) {
            this.index = index;
            this.op = op;
            this.args = args;
        }

        boolean isDue() {
            return method < 0 && args.length > 0;
        }
    }

    /** Works out a value, or copies it to a cell if there is one. */
    record Instruction(Value value, @Nullable Cell target) {}

    private final List<Value> values = new ArrayList<>();
    private final List<Instruction> stores = new ArrayList<>();
    private final int reservedWork;

    /** A tape that leaves the first cells of the work array to its user. */
    public Tape(int reservedWork) {
        this.reservedWork = reservedWork;
    }

    public Value number(double number) {
        Value value = apply(Op.NUMBER);
        value.number = number;
        return value;
    }

    /** The content of a cell. It may be read as late as the first store that depends on it. */
    public Value load(Array array, int index) {
        Value value = apply(Op.SYMBOL);
        value.home = new Cell(array, index);
        return value;
    }

    public Value apply(Op op, Value... args) {
        Value value = new Value(values.size(), op, args);
        values.add(value);
        return value;
    }

    /** No cell may be stored to twice. */
    public void store(Value value, Array array, int index) {
        stores.add(new Instruction(value, new Cell(array, index)));
    }

    /** Nothing may be added after this. */
    public Program finish() {
        return new Program(this, new Interpreter(values, stores, reservedWork), reservedWork + values.size());
    }

    /** It marks the values, and so can be done only once. */
    Schedule schedule() {
        return new Schedule(stores, reservedWork);
    }
}
