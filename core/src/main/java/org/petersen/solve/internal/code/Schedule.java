package org.petersen.solve.internal.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.petersen.solve.internal.code.Tape.Array;
import org.petersen.solve.internal.code.Tape.Cell;
import org.petersen.solve.internal.code.Tape.Instruction;
import org.petersen.solve.internal.code.Tape.Value;

/** A tape in methods. Each value is worked out just before the first store that needs it, so that few wait at any time. */
final class Schedule {
    /** An operation takes at most 29 bytes. HotSpot never compiles a method of more than 8,000, and is slow over long ones. */
    private static final int OPERATIONS_PER_METHOD = 100;

    /** An operation adds at most 6 of the 65,535 entries that a class's constant pool may have. */
    private static final int METHODS_PER_CLASS = 100;

    private final List<Instruction> instructions = new ArrayList<>();
    private final Deque<Value> waiting = new ArrayDeque<>();
    private int workSize;

    Schedule(List<Instruction> stores, int reservedWork) {
        workSize = reservedWork;
        stores.forEach(this::add);
    }

    private void add(Instruction store) {
        Value value = store.value();
        schedule(value);
        if (value.method == currentMethod() && value.home == null) {
            value.home = store.target();
        } else {
            use(value);
            instructions.add(store);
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

    List<byte[]> classFiles() {
        return split(split(instructions, OPERATIONS_PER_METHOD), METHODS_PER_CLASS).stream()
                .map(Bytecode::classFile)
                .toList();
    }

    Kernel compile() {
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
