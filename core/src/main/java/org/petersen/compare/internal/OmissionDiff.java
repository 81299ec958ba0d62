package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Part;
import org.petersen.model.internal.OmittedFormulas;

/** Compares the events and rules that have no place in a matrix. What cannot be shown to agree is a difference. */
final class OmissionDiff {
    private final Frame frame;
    private final Differences found;

    OmissionDiff(Frame frame, Differences found) {
        this.frame = frame;
        this.found = found;
    }

    void run() {
        List<String> theirs = new ArrayList<>(frame.second().model().omissions());
        List<String> left = new ArrayList<>();
        for (String own : frame.first().model().omissions()) {
            theirs.stream()
                    .filter(other -> agree(own, other))
                    .findFirst()
                    .ifPresentOrElse(theirs::remove, () -> left.add(own));
        }
        for (String own : left) {
            if (!theirs.remove(own)) {
                only(frame.first(), own);
            } else if (formulas(frame.first(), own).isEmpty()
                    || formulas(frame.second(), own).isEmpty()) {
                found.difference(
                        "model", "it cannot be told whether A and B agree in ", own, ", for lack of the formulas");
            } else {
                found.difference("model", "A and B differ in ", own, "");
            }
        }
        theirs.forEach(other -> only(frame.second(), other));
    }

    private void only(Side side, String omission) {
        // What one file says outright, the other may imply.
        if (!omission.startsWith("that ")
                || !OmittedFormulas.of(frame.other(side).model()).containsKey(omission)) {
            found.difference(
                    "model",
                    "only " + Differences.letter(side.equals(frame.first()))
                            + (omission.startsWith("that ") ? " says " : " has "),
                    omission,
                    "");
        }
    }

    private boolean agree(String own, String other) {
        Map<Part, Expr> a = formulas(frame.first(), own);
        Map<Part, Expr> b = formulas(frame.second(), other);
        if (a.isEmpty() || b.isEmpty()) {
            // These say all there is to say, or concern formulas that are compared where they stand.
            return own.equals(other) && (own.startsWith("that ") || own.startsWith("the function "));
        }
        return a.keySet().equals(b.keySet())
                && a.keySet().stream().allMatch(part -> agree(part, Ordered.get(a, part), Ordered.get(b, part)));
    }

    private boolean agree(Part part, Expr a, Expr b) {
        if (a.equals(b)) {
            return true;
        }
        // No random point meets an equality, or the window between two thresholds.
        if (Graph.nodes(List.of(a, b)).stream()
                .anyMatch(node ->
                        node.op() == Op.EQ || node.op() == Op.NE || node.op() == Op.AND || node.op() == Op.OR)) {
            return a.op() == b.op()
                    && !a.args().isEmpty()
                    && a.op() != Op.CALL
                    && a.args().size() == b.args().size()
                    && IntStream.range(0, a.args().size())
                            .allMatch(i -> agree(new Part(OmittedFormulas.TRIGGER, "", ""), a.arg(i), b.arg(i)));
        }
        Point probe = new Draws(frame).probes().get(0);
        double scale = part.kind().equals(OmittedFormulas.ZERO)
                ? probe.of(b).value() / probe.of(a).value()
                : 1;
        if (part.kind().equals(OmittedFormulas.TRIGGER) && isThreshold(a) && isThreshold(b)) {
            // Both are true on the same side of the same threshold, however far from the given values that is.
            Expr own = margin(a);
            Expr theirs = margin(b);
            double ratio = probe.of(theirs).value() / probe.of(own).value();
            return ratio > 0 && new Identity(frame).holds(own.times(ratio), theirs);
        }
        return Double.isFinite(scale) && scale != 0 && new Identity(frame).holds(a.times(scale), b);
    }

    private static boolean isThreshold(Expr test) {
        return List.of(Op.LT, Op.LE, Op.GT, Op.GE).contains(test.op());
    }

    private static Expr margin(Expr test) {
        Expr difference = test.arg(0).minus(test.arg(1));
        return test.op() == Op.GT || test.op() == Op.GE ? difference : difference.negate();
    }

    /** In the names of the first model. */
    private Map<Part, Expr> formulas(Side side, String omission) {
        Map<Part, Expr> renamed = new HashMap<>();
        OmittedFormulas.of(side.model()).getOrDefault(omission, Map.of()).forEach((part, formula) -> {
            String id = side.equals(frame.first())
                    ? part.row()
                    : frame.partner(side, part.row()).orElse(part.row());
            renamed.put(new Part(part.kind(), id, part.column()), frame.expand(side, formula));
        });
        return renamed;
    }
}
