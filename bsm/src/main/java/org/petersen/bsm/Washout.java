package org.petersen.bsm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.solve.internal.Simulation;

/** Finds the biomass that a plant has lost. */
final class Washout {
    /** A biomass below this share of its model's usual concentration is gone. */
    private static final double WASHED_OUT = 1e-7;

    private Washout() {}

    /** Which biomass is now absent from which tanks, in phrases. */
    static List<String> in(Plant plant, Simulation simulation) {
        Map<List<String>, List<String>> tanksByBiomass = new LinkedHashMap<>();
        for (Unit tank : plant.units().values().stream()
                .filter(unit -> unit.type() == UnitType.TANK)
                .toList()) {
            List<String> gone = plant.model(tank.id()).components().stream()
                    .filter(component -> component.tracked() && component.has(Role.BIOMASS))
                    .filter(component ->
                            simulation.value(tank.id() + "." + component.id()) <= WASHED_OUT * usual(component))
                    .map(Component::id)
                    .toList();
            if (!gone.isEmpty()) {
                tanksByBiomass.computeIfAbsent(gone, key -> new ArrayList<>()).add(tank.id());
            }
        }
        return tanksByBiomass.entrySet().stream()
                .map(gone ->
                        "there is no " + String.join(", ", gone.getKey()) + " in " + String.join(", ", gone.getValue()))
                .toList();
    }

    private static double usual(Component component) {
        return component
                .initial()
                .filter(start -> start.isNumber() && start.value() > 0)
                .map(Expr::value)
                .orElse(1.0);
    }
}
