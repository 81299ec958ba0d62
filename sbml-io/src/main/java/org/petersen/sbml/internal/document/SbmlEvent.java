package org.petersen.sbml.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;

/** An event. Those of Level 2 have a trigger that is persistent and initially true. */
public record SbmlEvent(
        Meta meta,
        boolean useValuesFromTriggerTime,
        Optional<Trigger> trigger,
        Optional<Formula> delay,
        Optional<Formula> priority,
        List<SbmlAssignment> assignments)
        implements SbmlElement {
    public SbmlEvent {
        assignments = List.copyOf(assignments);
    }

    public record Trigger(Meta meta, Optional<Expr> math, boolean initialValue, boolean persistent)
            implements SbmlElement {}

    /** A delay or a priority. */
    public record Formula(Meta meta, Optional<Expr> math) implements SbmlElement {}

    public SbmlEvent mapMath(UnaryOperator<Expr> change) {
        return new SbmlEvent(
                meta,
                useValuesFromTriggerTime,
                trigger.map(
                        old -> new Trigger(old.meta(), old.math().map(change), old.initialValue(), old.persistent())),
                delay.map(old -> new Formula(old.meta(), old.math().map(change))),
                priority.map(old -> new Formula(old.meta(), old.math().map(change))),
                assignments.stream()
                        .map(assignment -> assignment.mapMath(change))
                        .toList());
    }
}
