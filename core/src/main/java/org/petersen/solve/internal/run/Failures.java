package org.petersen.solve.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.petersen.SolverException;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** The words in which a run gives up. */
final class Failures {
    private static final int LONGEST_FORMULA = 80;

    private Failures() {}

    /** Such as "at t = 3.2 d". */
    static String moment(Memory memory) {
        return memory.isStopped()
                ? "on the way to the steady state"
                : ("at t = " + Numbers.rounded(memory.time) + " "
                                + memory.equations.system().timeUnit())
                        .strip();
    }

    static SolverException of(Memory memory, String cause) {
        String lead = memory.isStopped() ? "no steady state was found: " : moment(memory) + ", ";
        return new SolverException(memory.equations.system().name() + ": " + lead + cause);
    }

    /** Such as "'tank1.S_O' (now 2.1)". */
    static String unknown(Memory memory, int slot) {
        return "'" + memory.layout.unknown(slot) + "' (now " + Numbers.rounded(memory.y[slot]) + ")";
    }

    static SolverException collapse(Memory memory, int slot) {
        return of(
                memory,
                "the step size collapsed, because " + unknown(memory, slot)
                        + " changes too abruptly. Check whether it grows without bound, or its rate jumps back and"
                        + " forth.");
    }

    static SolverException singular(Memory memory, int slot) {
        return of(
                memory,
                "the equations are singular: they do not determine " + unknown(memory, slot)
                        + ". Check the rules that it stands in.");
    }

    static SolverException chatter(Memory memory, Expr test) {
        return of(
                memory,
                "'" + brief(test)
                        + "' switches back and forth without end. Replace the jump by a steep ramp, or give it"
                        + " a dead band.");
    }

    /** Throws if one of the rates, which are those of what was last loaded, or an unknown is not finite. */
    static void requireFinite(Memory memory, double[] rates) {
        int slot = Vectors.firstNotFinite(memory.y);
        if (slot >= 0) {
            throw of(memory, unknown(memory, slot) + " is not finite. Check the formula that gave it this value.");
        }
        slot = Vectors.firstNotFinite(rates);
        if (slot >= 0) {
            EquationSystem system = memory.equations.system();
            Expr derivative = system.derivatives().get(memory.layout.unknown(slot));
            String subject = derivative == null ? "the algebraic rule for " : "the rate of change of ";
            String origin = origin(memory, derivative == null ? system.constraints() : List.of(derivative));
            throw of(memory, subject + unknown(memory, slot) + " is not finite." + origin);
        }
    }

    /** Follows what is not finite down the formulas, to the operation whose arguments still are. */
    private static String origin(Memory memory, List<Expr> formulas) {
        Map<Expr, Double> known = new HashMap<>();
        ToDoubleFunction<Expr> value = e -> memory.layout.evaluate(memory.equations.expand(e), memory.values, known);
        String owner = "";
        Expr origin = null;
        for (List<Expr> suspects = formulas; ; ) {
            Optional<Expr> next = suspects.stream()
                    .filter(e -> !Double.isFinite(value.applyAsDouble(e)))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            origin = next.get();
            suspects = origin.op() == Op.IF
                    ? List.of(origin.arg(value.applyAsDouble(origin.arg(0)) != 0 ? 1 : 2))
                    : origin.args();
            if (origin.op() == Op.SYMBOL
                    && memory.equations.variable(origin.name()).kind() == Variable.Kind.ASSIGNED) {
                owner = " in '" + origin.name() + "'";
                suspects = List.of(memory.equations.variable(origin.name()).formula());
            }
        }
        if (origin == null) {
            return "";
        }
        if (origin.isNumber() && Double.isNaN(origin.value())) {
            return " That arises" + owner + " where no case of a piecewise formula applies, or the formula says NaN.";
        }
        Expr numbers = origin.withArgs(origin.args().stream()
                .map(arg -> Expr.number(rounded(value.applyAsDouble(arg))))
                .toList());
        String result = origin.args().isEmpty() ? Numbers.rounded(value.applyAsDouble(origin)) : numbers.toString();
        return " That arises" + owner + " where " + brief(origin) + " is " + result + ".";
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.rounded(value));
    }

    private static String brief(Expr formula) {
        // Written out, a formula with shared parts can be too long to print at all.
        double length = Graph.<Double>fold(
                formula, (node, args) -> 1 + args.stream().mapToDouble(x -> x).sum());
        String text = length < 10_000 ? formula.toString() : "a formula of " + String.join(", ", formula.symbols());
        return text.length() <= LONGEST_FORMULA ? text : text.substring(0, LONGEST_FORMULA) + "...";
    }
}
