package org.petersen.plant.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.petersen.internal.Ordered;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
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
    /** Kept for as long as their plant is, since many parts of a run ask for them. */
    private static final Map<Plant, PlantEquations> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public PlantEquations {
        streams = Ordered.copyOf(streams);
        balanceTerms = List.copyOf(balanceTerms);
        warnings = List.copyOf(warnings);
    }

    /**
     * The equations of a plant, with its flow loops solved.
     *
     * @throws org.petersen.InputException if a formula names what is not there, or a model lacks what a unit needs of it
     */
    public static PlantEquations of(Plant plant) {
        PlantEquations known = KNOWN.get(plant);
        if (known == null) {
            known = Lowering.of(plant);
            KNOWN.put(plant, known);
        }
        return known;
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
