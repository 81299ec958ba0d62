package org.petersen.plant.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.plant.Plant;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** The numbers of a plant that a controller may change while it runs. */
public final class Handles {
    private final Plant plant;
    private final Map<String, Setting> settings = new LinkedHashMap<>();

    public Handles(Plant plant) {
        this.plant = plant;
        plant.variables().keySet().forEach(id -> settings.put(id, Setting.optional(id, "", Setting.Range.ANY)));
        plant.units().forEach((id, unit) -> add(id, UnitProcess.of(unit.type()).settings()));
        plant.controls()
                .forEach((id, block) -> add(id, BlockLaw.of(block.type()).settings(block)));

        EquationSystem system = PlantEquations.of(plant).system();
        settings.keySet().retainAll(system.variables().keySet());
        Definitions definitions = new Definitions(system.assignments());
        Set<String> fixed = new HashSet<>();
        settings.forEach((id, setting) -> {
            if (settledBefore(id, setting, system)
                    || setting.range() == Setting.Range.SIZE
                    || setting.range().shapesEquations()) {
                fixed.addAll(definitions.expand(Expr.symbol(id)).symbols());
            }
        });
        settings.keySet()
                .removeIf(id -> fixed.contains(id)
                        || Ordered.get(system.variables(), id).kind() != Variable.Kind.PARAMETER);
    }

    /** Faults and noise are drawn before a run, and a schedule's times are checked only then. */
    private boolean settledBefore(String id, Setting setting, EquationSystem system) {
        String key = setting.key();
        return !plant.variables().containsKey(id)
                && (key.endsWith(".share")
                        || key.endsWith(".duration")
                        || key.matches(Schedule.TIME + "\\d+")
                        || (key.equals(Sensor.NOISE_LEVEL)
                                && Ordered.get(system.variables(), id).formula().is(0)));
    }

    /** The value that the plant gives a handle. */
    public double start(String id) {
        return Ordered.get(PlantEquations.of(plant).system().variables(), id)
                .formula()
                .value();
    }

    private void add(String owner, List<Setting> known) {
        known.forEach(setting -> settings.put(owner + "." + setting.key(), setting));
    }

    /** Refuses what is no handle, and a value out of the handle's range. */
    public void require(String id, double value) {
        Setting setting = settings.get(id);
        Optional<String> fault = setting == null ? Optional.of(whyNot(id)) : setting.fault(Expr.number(value));
        if (fault.isPresent()) {
            throw new InputException(plant.about().source() + ": cannot set '" + id + "': " + fault.get());
        }
    }

    private String whyNot(String id) {
        Variable variable = PlantEquations.of(plant).system().variables().get(id);
        if (variable == null) {
            return "there is no such variable." + Names.hint(id, settings.keySet());
        }
        return variable.kind() == Variable.Kind.ASSIGNED
                ? "it follows the formula " + variable.formula()
                        + ". Make it a number in the plant, or set a number that it depends on."
                : "it is no handle. Handles are the plant's variables and the settings of its units and blocks, but for sizes, the"
                        + " influent, a schedule's times, the shares of faults and a noise level of 0.";
    }
}
