package org.petersen.bsm;

import java.util.List;
import org.petersen.plant.Plant;

/** Asks a window for all that a plant's evaluation needs. */
final class Criteria {
    private Criteria() {}

    static Figures of(Plant plant, Streams streams, Window window, List<String> notes) {
        Figures criteria = new Figures();
        plant.evaluation().ifPresent(evaluation -> {
            Quality quality = new Quality(streams, evaluation, window, criteria);
            quality.addIndices(notes);
            new Costs(plant, streams, evaluation, window, criteria).add(notes);
            if (window.length() > 0) {
                quality.addLimits();
            }
            SettlingRisk.add(plant, streams, evaluation, window, criteria, notes);
        });
        return criteria;
    }
}
