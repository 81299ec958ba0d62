package org.petersen.solve.internal.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.petersen.math.Op;

/** A list of operations on the three arrays of a {@link Kernel}, to be compiled once. */
public final class Tape {
    /** An operation takes at most 29 bytes, and HotSpot never compiles a method of more than 8,000. */
    private static final int OPERATIONS_PER_METHOD = 250;

    /** An operation adds at most 6 of the 65,535 entries that a class's constant pool may have. */
    private static final int METHODS_PER_CLASS = 40;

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
        final Op op;
        final Value[] args;
        double number;

        /** Where methods other than its own find it. */
        @Nullable
        Cell home;

        int method = -1;
        int uses;
        int local = -1;

        private Value(Op op, Value... args) {
            this.op = op;
            this.args = args;
        }

        private boolean isDue() {
            return method < 0 && args.length > 0;
        }
    }

    /** Works out a value, or copies it to a cell if there is one. */
    record Instruction(Value value, @Nullable Cell target) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final Deque<Value> waiting = new ArrayDeque<>();
    private int workSize;

    /** A tape that leaves the first cells of the work array to its user. */
    public Tape(int reservedWork) {
        workSize = reservedWork;
    }

    public Value number(double number) {
        Value value = new Value(Op.NUMBER);
        value.number = number;
        return value;
    }

    /** The content of a cell. It may be read as late as the first store that depends on it. */
    public Value load(Array array, int index) {
        Value value = new Value(Op.SYMBOL);
        value.home = new Cell(array, index);
        return value;
    }

    /** It is worked out just before the first store that needs it, so that few values wait at any time. */
    public Value apply(Op op, Value... args) {
        return new Value(op, args);
    }

    /** No cell may be stored to twice. */
    public void store(Value value, Array array, int index) {
        schedule(value);
        Cell cell = new Cell(array, index);
        if (value.method == currentMethod() && value.home == null) {
            value.home = cell;
        } else {
            use(value);
            instructions.add(new Instruction(value, cell));
        }
    }

    private void schedule(Value root) {
        waiting.push(root);
        while (!waiting.isEmpty()) {
            Value value = waiting.element();
            Value first = null;
            for (int i = value.args.length - 1; i >= 0; i--) {
                first = value.args[i].isDue() ? value.args[i] : first;
            }
            if (first != null) {
                waiting.push(first);
            } else if (waiting.pop().isDue()) {
                append(value);
            }
        }
    }

    private void append(Value value) {
        value.method = currentMethod();
        for (Value arg : value.args) {
            use(arg);
        }
        instructions.add(new Instruction(value, null));
    }

    private int currentMethod() {
        return instructions.size() / OPERATIONS_PER_METHOD;
    }

    private void use(Value value) {
        if (value.method == currentMethod()) {
            value.uses++;
        } else if (value.method >= 0 && value.home == null) {
            value.home = new Cell(Array.WORK, workSize++);
        }
    }

    /** The length that the work array needs. */
    public int workSize() {
        return workSize;
    }

    List<byte[]> classFiles() {
        return split(split(instructions, OPERATIONS_PER_METHOD), METHODS_PER_CLASS).stream()
                .map(Bytecode::classFile)
                .toList();
    }

    public Kernel compile() {
        Kernel[] parts = classFiles().stream().map(Bytecode::load).toArray(Kernel[]::new);
        if (parts.length == 1) {
            return parts[0];
        }
        return (in, out, work) -> {
            for (Kernel part : parts) {
                part.run(in, out, work);
            }
        };
    }

    private static <T> List<List<T>> split(List<T> items, int size) {
        List<List<T>> parts = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            parts.add(items.subList(from, Math.min(from + size, items.size())));
        }
        return parts;
    }
}
