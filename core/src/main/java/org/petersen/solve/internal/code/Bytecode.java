package org.petersen.solve.internal.code;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;
import org.petersen.solve.internal.code.Tape.Cell;
import org.petersen.solve.internal.code.Tape.Instruction;
import org.petersen.solve.internal.code.Tape.Value;

/** Writes the instructions of a tape as the methods of a class. */
final class Bytecode {
    private static final String KERNEL = Type.getInternalName(Kernel.class);
    private static final String NAME = KERNEL + "Code";
    private static final String OBJECT = "java/lang/Object";
    private static final String MATH = "java/lang/Math";
    private static final String OPERATIONS = Type.getInternalName(Operations.class);
    private static final String EXPONENTIAL = Type.getInternalName(Exponential.class);
    private static final String RUN = "([D[D[D)V";
    private static final List<String> SIGNATURES = List.of("()D", "(D)D", "(DD)D", "(DDD)D");

    private final MethodVisitor code;
    private final int method;
    private int nextLocal = 3;

    private Bytecode(MethodVisitor code, int method) {
        this.code = code;
        this.method = method;
    }

    static byte[] classFile(List<List<Instruction>> methods) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, OBJECT, new String[] {KERNEL});
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", RUN, null, null);
        for (int i = 0; i < methods.size(); i++) {
            String name = "part" + i;
            for (int array = 1; array <= 3; array++) {
                run.visitVarInsn(Opcodes.ALOAD, array);
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, RUN, false);
            write(writer.visitMethod(Opcodes.ACC_STATIC, name, RUN, null, null), methods.get(i));
        }
        end(run);
        return writer.toByteArray();
    }

    /** The class is a hidden one, so that it is unloaded with its last user. */
    static Kernel load(byte[] classFile) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
            return (Kernel) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("generated code cannot be loaded", e);
        }
    }

    private static void write(MethodVisitor code, List<Instruction> instructions) {
        int method = Integer.MAX_VALUE;
        int[] last = {-1, -1, -1};
        for (Instruction instruction : instructions) {
            Value value = instruction.value();
            method = instruction.target() == null ? value.method : method;
            reach(last, instruction.target());
            reach(last, value.home);
            for (Value arg : value.args) {
                reach(last, arg.home);
            }
        }
        Bytecode writer = new Bytecode(code, method);
        writer.touch(last);
        instructions.forEach(writer::write);
        end(code);
    }

    private static void reach(int[] last, @Nullable Cell cell) {
        if (cell != null) {
            last[cell.array().argument] = Math.max(last[cell.array().argument], cell.index());
        }
    }

    /** Reads the last cell in use of each array first, so that the JVM can drop its checks of all other indices. */
    private void touch(int[] last) {
        for (Tape.Array array : Tape.Array.values()) {
            if (last[array.argument] >= 0) {
                address(new Cell(array, last[array.argument]));
                code.visitInsn(Opcodes.DALOAD);
                code.visitInsn(Opcodes.POP2);
            }
        }
    }

    private static void end(MethodVisitor code) {
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void write(Instruction instruction) {
        Value value = instruction.value();
        Cell target = instruction.target();
        if (target != null) {
            address(target);
            push(value);
            code.visitInsn(Opcodes.DASTORE);
        } else if (value.home != null) {
            address(value.home);
            compute(value);
            if (value.uses > 0) {
                code.visitInsn(Opcodes.DUP2);
                keep(value);
            }
            code.visitInsn(Opcodes.DASTORE);
        } else if (value.uses > 1) {
            compute(value);
            keep(value);
        } // A value with one use is worked out there, on the stack.
    }

    private void keep(Value value) {
        value.local = nextLocal;
        nextLocal += 2;
        code.visitVarInsn(Opcodes.DSTORE, value.local);
    }

    private void push(Value value) {
        if (value.op == Op.NUMBER) {
            code.visitLdcInsn(value.number);
        } else if (value.method == method && value.local >= 0) {
            code.visitVarInsn(Opcodes.DLOAD, value.local);
        } else if (value.home != null) {
            address(value.home);
            code.visitInsn(Opcodes.DALOAD);
        } else {
            compute(value);
        }
    }

    private void address(Cell cell) {
        code.visitVarInsn(Opcodes.ALOAD, cell.array().argument);
        if (cell.index() <= Short.MAX_VALUE) {
            code.visitIntInsn(Opcodes.SIPUSH, cell.index());
        } else {
            code.visitLdcInsn(cell.index());
        }
    }

    private void compute(Value value) {
        switch (value.op) {
            case ADD -> instruction(Opcodes.DADD, value);
            case SUB -> instruction(Opcodes.DSUB, value);
            case MUL -> instruction(Opcodes.DMUL, value);
            case DIV -> instruction(Opcodes.DDIV, value);
            case REM -> instruction(Opcodes.DREM, value);
            case NEG -> instruction(Opcodes.DNEG, value);
            case LN -> call(MATH, "log", value);
            case EXP -> call(EXPONENTIAL, "exp", value);
            case POW -> call(value.args.length == 3 ? EXPONENTIAL : MATH, "pow", value);
            case MAX -> call(isZero(value.args[1]) ? OPERATIONS : MATH, "max", value);
            case MIN, ABS, FLOOR, CEIL, SQRT -> call(MATH, lowerCase(value.op), value);
            case IF -> call(OPERATIONS, "choose", value);
            case LT, LE, GT, GE, EQ, NE, AND, OR, NOT -> call(OPERATIONS, lowerCase(value.op), value);
            default -> interpret(value);
        }
    }

    private void instruction(int opcode, Value value) {
        pushArguments(value);
        code.visitInsn(opcode);
    }

    private void call(String owner, String name, Value value) {
        pushArguments(value);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, SIGNATURES.get(value.args.length), false);
    }

    /** Operations that are rare, or slow anyway. */
    private void interpret(Value value) {
        String op = Type.getDescriptor(Op.class);
        code.visitFieldInsn(Opcodes.GETSTATIC, Type.getInternalName(Op.class), value.op.name(), op);
        pushArguments(value);
        String signature = "(" + op + "D".repeat(value.args.length) + ")D";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Arithmetic.class), "apply", signature, false);
    }

    private void pushArguments(Value value) {
        for (Value arg : value.args) {
            push(arg);
        }
    }

    private static boolean isZero(Value value) {
        return value.op == Op.NUMBER && value.number == 0;
    }

    private static String lowerCase(Op op) {
        return op.name().toLowerCase(Locale.ROOT);
    }
}
