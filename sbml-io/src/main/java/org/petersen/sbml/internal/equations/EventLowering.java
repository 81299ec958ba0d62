package org.petersen.sbml.internal.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.system.Event;
import org.petersen.system.Variable;

/**
 * Writes events. A new concentration holds in the compartment as it is just before the event, and a new size keeps the
 * amounts in it.
 */
final class EventLowering {
    private final EquationsDraft draft;
    private final Map<String, SpeciesPool> pools;
    private final ChangeCauses causes;
    private final Definitions definitions;

    EventLowering(EquationsDraft draft, Map<String, SpeciesPool> pools, ChangeCauses causes) {
        this.draft = draft;
        this.pools = pools;
        this.causes = causes;
        definitions = new Definitions(draft.assignments());
    }

    void addAll(List<SbmlEvent> events) {
        for (int i = 0; i < events.size(); i++) {
            SbmlEvent event = events.get(i);
            if (event.trigger().flatMap(SbmlEvent.Trigger::math).isPresent()) {
                add(event, event.id().isEmpty() ? "number " + (i + 1) : event.id());
            }
        }
    }

    private void add(SbmlEvent event, String name) {
        Map<String, Expr> values = values(event);
        Map<String, Expr> stored = stored(values);
        if (!stored.equals(values) && event.useValuesFromTriggerTime()) {
            stored = inTwoStages(name, values);
        }
        SbmlEvent.Trigger trigger = event.trigger().orElseThrow();
        draft.events.add(new Event(
                name,
                trigger.math().orElseThrow(),
                trigger.initialValue(),
                trigger.persistent(),
                event.useValuesFromTriggerTime(),
                event.delay().flatMap(SbmlEvent.Formula::math),
                event.priority().flatMap(SbmlEvent.Formula::math),
                stored));
    }

    private Map<String, Expr> values(SbmlEvent event) {
        Map<String, Expr> values = new LinkedHashMap<>();
        for (SbmlAssignment assignment : event.assignments()) {
            String id = assignment.variable();
            if (assignment.math().isEmpty()) {
                continue;
            }
            if (causes.assignmentRules.containsKey(id)) {
                throw assignment.meta().error("both an event and an assignment rule set '" + id + "'. Remove one.");
            }
            if (values.put(id, assignment.math().get()) != null) {
                throw assignment.meta().error("the event assigns to '" + id + "' twice. Keep one.");
            }
        }
        return values;
    }

    /** The assignments to variables that give quantities those values. */
    private Map<String, Expr> stored(Map<String, Expr> values) {
        Map<String, Expr> stored = new LinkedHashMap<>();
        values.forEach((id, value) -> {
            SpeciesPool pool = pools.get(id);
            boolean diluted = pool != null && pool.form() == SpeciesPool.Form.DILUTED;
            stored.put(
                    pool == null ? id : pool.carrier(),
                    pool != null && diluted ? pool.fromConcentration(value) : value);
        });
        Map<String, Expr> direct = Map.copyOf(stored);
        for (SpeciesPool pool : pools.values()) {
            if (pool.form() == SpeciesPool.Form.CONCENTRATION && causes.rateRules.containsKey(pool.id())) {
                Expr before = definitions.expand(pool.size());
                Expr after = before.substitute(direct);
                if (!after.equals(before)) {
                    Expr concentration = direct.getOrDefault(pool.id(), pool.concentration());
                    stored.put(pool.id(), concentration.times(before).over(after));
                }
            }
        }
        return stored;
    }

    /**
     * The values are those of the trigger time, but the sizes those of the moment of the event. So the event only hands
     * its values to a second one, which comes at once and before any other.
     */
    private Map<String, Expr> inTwoStages(String name, Map<String, Expr> values) {
        String due = "sbml.event." + draft.events.size();
        Map<String, Expr> first = new LinkedHashMap<>(Map.of(due, Expr.ONE));
        Map<String, Expr> handed = new LinkedHashMap<>();
        values.forEach((id, value) -> {
            handed.put(id, draft.add(due + "." + id, Variable.Kind.PARAMETER, Expr.ZERO));
            first.put(due + "." + id, value);
        });
        Map<String, Expr> second = stored(handed);
        second.put(due, Expr.ZERO);
        draft.events.add(new Event(
                name,
                Expr.of(Op.GT, draft.add(due, Variable.Kind.PARAMETER, Expr.ZERO), Expr.ZERO),
                false,
                true,
                false,
                Optional.empty(),
                Optional.of(Expr.number(Double.POSITIVE_INFINITY)),
                second));
        return first;
    }
}
