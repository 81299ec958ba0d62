package org.petersen.solve.internal.equations;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/**
 * Finds what can jump in the rates and the triggers. The rates get a symbol in its place, which a run holds still during
 * a step: so each step is smooth, and the run can find the moment of the jump.
 */
final class Jumps {
    private static final Set<Op> JUMPING = EnumSet.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.FLOOR, Op.CEIL, Op.QUOTIENT);

    /** Smooth pulses in time are made of these, and are so flat outside that a step could pass one unawares. */
    private static final Set<Op> SWELLING = EnumSet.of(Op.EXP, Op.TANH, Op.COSH);

    /** Arguments at which they are no longer flat, so that a step which ends there feels the pulse. */
    private static final List<Double> LANDMARKS = List.of(-10.0, -1.0, 10.0);

    private enum Pace {
        CONSTANT,
        /** Depends on the time and parameters only, so that its jumps are known ahead. */
        TIMED,
        MOVING
    }

    private final Layout layout;
    private final Map<Expr, Pace> paces = new HashMap<>();
    private final Map<Expr, Expr> rewritten = new HashMap<>();
    private final Map<Expr, Expr> timed = new LinkedHashMap<>();
    private final Map<Expr, Expr> moving = new LinkedHashMap<>();
    private final Set<Expr> watched = new LinkedHashSet<>();

    Jumps(Layout layout) {
        this.layout = layout;
    }

    /** The formula with its jumps held. */
    Expr hold(Expr formula) {
        return Graph.fold(formula, rewritten, this::rewrite);
    }

    private Expr rewrite(Expr node, List<Expr> args) {
        Op op = node.op();
        if (JUMPING.contains(op) && pace(node) != Pace.CONSTANT) {
            return held(node, node.withArgs(args));
        }
        if (op == Op.REM && pace(node) != Pace.CONSTANT) {
            Expr quotient = held(
                    Expr.of(Op.QUOTIENT, node.arg(0), node.arg(1)), Expr.of(Op.QUOTIENT, args.get(0), args.get(1)));
            return args.get(0).minus(quotient.times(args.get(1)));
        }
        // Kinks in time can make a pulse too.
        if ((op == Op.MIN || op == Op.MAX || op == Op.ABS) && pace(node) == Pace.TIMED) {
            watched.add(Expr.of(Op.LT, node.arg(0), op == Op.ABS ? Expr.ZERO : node.arg(1)));
        }
        if (SWELLING.contains(op) && pace(node) == Pace.TIMED) {
            LANDMARKS.forEach(level -> watched.add(Expr.of(Op.LT, node.arg(0), Expr.number(level))));
        }
        return node.withArgs(args);
    }

    /** A run lets go of a moving switch by holding it at NaN. */
    private Expr held(Expr node, Expr free) {
        if (pace(node) == Pace.TIMED) {
            return timed.computeIfAbsent(node, key -> layout.newSymbol());
        }
        Expr symbol = moving.computeIfAbsent(node, key -> layout.newSymbol());
        return Expr.choose(Expr.of(Op.EQ, symbol, symbol), symbol, free);
    }

    /** Has a run stop wherever a trigger may change. */
    void watch(Expr trigger) {
        watchTruth(trigger);
        for (Expr node : Graph.nodes(List.of(trigger))) {
            switch (node.op()) {
                case EQ, NE -> watchSign(node.arg(0), node.arg(1));
                case REM -> watched.add(Expr.of(Op.QUOTIENT, node.arg(0), node.arg(1)));
                case AND, OR, XOR, NOT -> node.args().forEach(this::watchTruth);
                default -> {
                    if (JUMPING.contains(node.op())) {
                        watched.add(node);
                    }
                }
            }
        }
    }

    /** A number can stand for a truth value. */
    private void watchTruth(Expr condition) {
        if (!canJump(condition)) {
            watchSign(condition, Expr.ZERO);
        }
    }

    private void watchSign(Expr a, Expr b) {
        watched.add(Expr.of(Op.LT, a, b));
        watched.add(Expr.of(Op.GT, a, b));
    }

    static boolean canJump(Expr formula) {
        return Graph.nodes(List.of(formula)).stream()
                .map(Expr::op)
                .anyMatch(op -> JUMPING.contains(op) || op == Op.REM || op == Op.EQ || op == Op.NE);
    }

    Switches timed() {
        return new Switches(layout, timed, watched(Pace.TIMED));
    }

    Switches moving() {
        return new Switches(layout, moving, watched(Pace.MOVING));
    }

    private List<Expr> watched(Pace pace) {
        return watched.stream().filter(node -> pace(node) == pace).toList();
    }

    private Pace pace(Expr formula) {
        return Graph.fold(formula, paces, (node, args) -> switch (node.op()) {
            case NUMBER -> Pace.CONSTANT;
            case TIME -> Pace.TIMED;
            case SYMBOL -> layout.isParameter(node) ? Pace.CONSTANT : Pace.MOVING;
            default -> Collections.max(args);
        });
    }
}
