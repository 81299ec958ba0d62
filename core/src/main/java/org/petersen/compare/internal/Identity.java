package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Decides whether two expanded formulas are the same function, by trying them at many points. Not thread-safe. */
final class Identity {
    private static final Set<Op> THRESHOLDS = Set.of(Op.LT, Op.LE, Op.GT, Op.GE);
    private static final int HALVINGS = 24;

    private final List<Point> wide;
    private final List<Point> edges;
    private final Map<Expr, List<Point>> brinks = new HashMap<>();

    Identity(Frame frame) {
        Draws draws = new Draws(frame);
        wide = draws.wide();
        edges = draws.edges();
    }

    /** For all positive concentrations. Formulas that have a value nowhere are the same only if written alike. */
    boolean holds(Expr a, Expr b) {
        if (a.equals(b)) {
            return true;
        }
        return wide.stream().noneMatch(point -> refutes(point, a, b))
                && wide.stream().anyMatch(point -> point.of(a).agrees(point.of(b)))
                && Graph.nodes(List.of(a, b)).stream()
                        .filter(node -> THRESHOLDS.contains(node.op()))
                        .flatMap(test -> brinks.computeIfAbsent(test, this::brink).stream())
                        .noneMatch(point -> refutes(point, a, b));
    }

    /** Whether they agree over a fair part of the range, though perhaps not over all of it. */
    boolean holdsInPart(Expr a, Expr b) {
        return wide.stream().filter(point -> point.of(a).agrees(point.of(b))).count() > wide.size() / 10;
    }

    /** Also where concentrations are zero or negative, and there they have a value or lack one together. */
    boolean holdsAtEdges(Expr a, Expr b) {
        return a.equals(b)
                || edges.stream()
                        .noneMatch(point -> refutes(point, a, b)
                                || Double.isFinite(point.of(a).value())
                                        != Double.isFinite(point.of(b).value()));
    }

    private static boolean refutes(Point point, Expr a, Expr b) {
        return point.of(a).usable() && point.of(b).usable() && !point.of(a).agrees(point.of(b));
    }

    /** Points just either side of a threshold. Chance would not fall between it and one that is slightly moved. */
    private List<Point> brink(Expr test) {
        List<Point> inside = wide.stream()
                .filter(point -> point.of(test).value() != 0)
                .limit(3)
                .toList();
        List<Point> outside = wide.stream()
                .filter(point -> point.of(test).value() == 0)
                .limit(3)
                .toList();
        List<Point> found = new ArrayList<>();
        for (int i = 0; i < Math.min(inside.size(), outside.size()); i++) {
            Point[] ends = {outside.get(i), inside.get(i)};
            for (int step = 0; step < HALVINGS; step++) {
                Point middle = ends[0].towards(ends[1]);
                ends[middle.of(test).value() == 0 ? 0 : 1] = middle;
            }
            found.addAll(List.of(ends));
        }
        return found;
    }
}
