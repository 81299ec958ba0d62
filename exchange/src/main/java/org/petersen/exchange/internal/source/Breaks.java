package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Formulas of whole numbers and truth values. Where one changes, a driver stops its solver and starts it afresh. */
final class Breaks {
    private static final Set<Op> STEPPING = EnumSet.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.FLOOR, Op.CEIL, Op.QUOTIENT);

    /** How a formula runs in time between its own steps. Only a test of what is straight cannot come and go unseen. */
    private enum Course {
        LEVEL,
        STRAIGHT,
        OTHER
    }

    /** Of the time and what stands still between events, so that their changes can be found ahead. */
    final List<Expr> timed = new ArrayList<>();
    /** The parts of triggers that depend on moving states, on inputs, or on a curve of the time. */
    final List<Expr> moving = new ArrayList<>();

    private final Set<Expr> still;
    private final Map<Expr, Course> courses = new HashMap<>();
    private final Map<Expr, Boolean> ofTimeAlone = new HashMap<>();

    /** {@code still} holds the parameters, and the states that only events change. */
    Breaks(List<Expr> rates, List<Expr> triggers, Set<Expr> parameters, Set<Expr> still) {
        this.still = still;
        Set<Expr> watched = steps(triggers);
        watched.addAll(triggers.stream().map(Breaks::truth).toList());
        Set<Expr> searched =
                watched.stream().filter(step -> !isForeseeable(step)).collect(Collectors.toSet());
        steps(rates).stream().filter(this::isOfTimeAlone).forEach(watched::add);
        Map<Expr, Boolean> known = new HashMap<>();
        for (Expr step : watched) {
            if (!Constants.isConstant(step, parameters, known)) {
                (searched.contains(step) ? moving : timed).add(step);
            }
        }
    }

    boolean isForeseeable(Expr test) {
        return Graph.fold(truth(test), courses, this::course) != Course.OTHER;
    }

    private Course course(Expr node, List<Course> args) {
        if (args.contains(Course.OTHER) || (node.op() == Op.SYMBOL && !still.contains(node))) {
            return Course.OTHER;
        }
        if (!args.contains(Course.STRAIGHT) || Notation.isTruth(node)) {
            return node.op() == Op.TIME ? Course.STRAIGHT : Course.LEVEL;
        }
        return switch (node.op()) {
            case ADD, SUB, NEG, MIN, MAX, ABS, IF -> Course.STRAIGHT;
            case FLOOR, CEIL -> Course.LEVEL;
            case MUL -> args.contains(Course.LEVEL) ? Course.STRAIGHT : Course.OTHER;
            case DIV, REM -> args.get(1) == Course.LEVEL ? Course.STRAIGHT : Course.OTHER;
            case QUOTIENT -> args.get(1) == Course.LEVEL ? Course.LEVEL : Course.OTHER;
            default -> Course.OTHER;
        };
    }

    private boolean isOfTimeAlone(Expr formula) {
        return Graph.fold(
                formula,
                ofTimeAlone,
                (node, args) -> node.op() == Op.SYMBOL ? still.contains(node) : !args.contains(false));
    }

    private static Expr truth(Expr condition) {
        return Notation.isTruth(condition) ? condition : Expr.of(Op.NE, condition, Expr.ZERO);
    }

    private static Set<Expr> steps(List<Expr> formulas) {
        Set<Expr> steps = new LinkedHashSet<>();
        for (Expr node : Graph.nodes(formulas)) {
            switch (node.op()) {
                case REM -> steps.add(Expr.of(Op.QUOTIENT, node.arg(0), node.arg(1)));
                // Kinks can make a pulse too, and an equality holds between these two changes.
                case MIN, MAX, EQ, NE -> {
                    steps.add(Expr.of(Op.LT, node.arg(0), node.arg(1)));
                    steps.add(Expr.of(Op.GT, node.arg(0), node.arg(1)));
                }
                case ABS -> steps.add(Expr.of(Op.LT, node.arg(0), Expr.ZERO));
                default -> {
                    if (STEPPING.contains(node.op())) {
                        steps.add(node);
                    }
                }
            }
        }
        return steps;
    }
}
