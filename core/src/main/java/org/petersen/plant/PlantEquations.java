package org.petersen.plant;

import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.system.EquationSystem;

/**
 * A plant as equations. A stream {@code s} has the variables {@code s.Q}, {@code s.T}, and one for each component and
 * composite; a unit has one for each setting and state.
 *
 * @param streams by id, in the order of the units
 * @param balanceTerms of COD, nitrogen and phosphorus, as far as the models hold them
 * @param warnings what was changed to make the plant computable
 */
public record PlantEquations(
        EquationSystem system,
        Map<String, StreamLayout> streams,
        List<BalanceTerm> balanceTerms,
        List<String> warnings) {
    public PlantEquations {
        streams = Ordered.copyOf(streams);
        balanceTerms = List.copyOf(balanceTerms);
        warnings = List.copyOf(warnings);
    }

    /**
     * What a stream carries.
     *
     * @param quantities its flow, temperature, components and composites; for a tank, also those that stay inside
     */
    public record StreamLayout(Model model, List<Label> quantities) {
        public StreamLayout {
            quantities = List.copyOf(quantities);
        }
    }
}
