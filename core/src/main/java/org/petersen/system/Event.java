package org.petersen.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/**
 * A jump in states or parameters when a condition turns true, with the meaning that SBML Level 3 gives it.
 *
 * @param initiallyTrue whether the trigger counts as true just before the start
 * @param persistent false if the event lapses when its trigger turns false before it is carried out
 * @param valuesFromTriggerTime true if the assignments are evaluated when it is triggered, not when it is carried out
 * @param assignments new values by variable, all evaluated before any is stored
 */
public record Event(
        String id,
        Expr trigger,
        boolean initiallyTrue,
        boolean persistent,
        boolean valuesFromTriggerTime,
        Optional<Expr> delay,
        Optional<Expr> priority,
        Map<String, Expr> assignments) {
    public Event {
        assignments = Ordered.copyOf(assignments);
    }

    /** An event that is carried out at once, and not at the start. */
    public static Event of(String id, Expr trigger, Map<String, Expr> assignments) {
        return new Event(id, trigger, true, true, true, Optional.empty(), Optional.empty(), assignments);
    }

    /** Every formula in it. */
    public List<Expr> formulas() {
        return Stream.of(Stream.of(trigger), delay.stream(), priority.stream(), assignments.values().stream())
                .flatMap(formulas -> formulas)
                .toList();
    }
}
