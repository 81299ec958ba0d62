package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** Finds the biomass that a plant has lost. */
public final class Washout {
    /** A biomass below this share of its model's usual concentration is gone. */
    private static final double WASHED_OUT = 1e-7;

    private Washout() {}

    /** Which biomass is now absent from which tanks, in phrases. */
    public static List<String> in(Plant plant, ToDoubleFunction<String> values) {
        Map<List<String>, List<String>> tanksByBiomass = new LinkedHashMap<>();
        tanks(plant).forEach(tank -> {
            List<String> gone = gone(plant, tank, values).toList();
            if (!gone.isEmpty()) {
                tanksByBiomass.computeIfAbsent(gone, key -> new ArrayList<>()).add(tank);
            }
        });
        return tanksByBiomass.entrySet().stream()
                .map(gone ->
                        "there is no " + String.join(", ", gone.getKey()) + " in " + String.join(", ", gone.getValue()))
                .toList();
    }

    /** The ids of the states of that biomass. */
    public static List<String> states(Plant plant, ToDoubleFunction<String> values) {
        return tanks(plant)
                .flatMap(tank -> gone(plant, tank, values).map(biomass -> tank + "." + biomass))
                .toList();
    }

    private static Stream<String> tanks(Plant plant) {
        return plant.units().values().stream()
                .filter(unit -> unit.type() == UnitType.TANK)
                .map(Unit::id);
    }

    private static Stream<String> gone(Plant plant, String tank, ToDoubleFunction<String> values) {
        return plant.model(tank).components().stream()
                .filter(component -> component.tracked() && component.has(Role.BIOMASS))
                .filter(component -> values.applyAsDouble(tank + "." + component.id()) <= WASHED_OUT * usual(component))
                .map(Component::id);
    }

    private static double usual(Component component) {
        return component
                .initial()
                .filter(start -> start.isNumber() && start.value() > 0)
                .map(Expr::value)
                .orElse(1.0);
    }
}
