package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Routine;
import org.petersen.system.Event;

/** The compiled formulas of all events. Immutable. */
public final class EventCode {
    private final List<Event> events;
    private final int[] offsets;
    private final int[] gapSlots;
    private final Routine triggers;
    private final Routine details;

    EventCode(List<Event> events, Layout layout, Definitions definitions, Jumps jumps) {
        this.events = events;
        offsets = new int[events.size()];
        Map<Expr, Expr> gaps = new LinkedHashMap<>();
        List<Expr> tests = new ArrayList<>();
        List<Expr> formulas = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            Expr trigger = definitions.expand(event.trigger());
            jumps.watch(trigger);
            tests.add(Graph.fold(trigger, (node, args) -> withCrossing(node.withArgs(args), gaps, layout)));
            offsets[i] = formulas.size();
            formulas.add(event.delay().orElse(Expr.ZERO));
            formulas.add(event.priority().orElse(Expr.number(Double.NEGATIVE_INFINITY)));
            formulas.addAll(event.assignments().values());
        }
        tests.addAll(gaps.keySet());
        gapSlots = gaps.values().stream().mapToInt(layout::slot).toArray();
        triggers = layout.compile(tests);
        details = layout.compile(formulas.stream().map(definitions::expand).toList());
    }

    /** Two continuous quantities that have changed places were equal for a moment, even if no double shows it. */
    private static Expr withCrossing(Expr node, Map<Expr, Expr> gaps, Layout layout) {
        if (node.op() != Op.EQ && node.op() != Op.NE) {
            return node;
        }
        Expr gap = node.arg(0).minus(node.arg(1));
        if (Jumps.canJump(gap)) {
            return node;
        }
        Expr earlierSign = gaps.computeIfAbsent(gap, key -> layout.newSymbol());
        return Expr.choose(
                Expr.of(Op.LT, gap.times(earlierSign), Expr.ZERO), node.op() == Op.EQ ? Expr.ONE : Expr.ZERO, node);
    }

    public List<Event> events() {
        return events;
    }

    /** The trigger of each event, and then the gap between the sides of each equality in them. */
    public Routine triggers() {
        return triggers;
    }

    public int gaps() {
        return gapSlots.length;
    }

    /** Where the triggers read the sign that a gap had at the last stop, or 0. */
    public int gapSlot(int gap) {
        return gapSlots[gap];
    }

    /** For each event its delay, its priority and its new values. */
    public Routine details() {
        return details;
    }

    public int delay(int event) {
        return offsets[event];
    }

    public int priority(int event) {
        return offsets[event] + 1;
    }

    public int firstValue(int event) {
        return offsets[event] + 2;
    }
}
