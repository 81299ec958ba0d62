package org.petersen.plant.internal;

import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.Setting.Range;

/** An influent. */
final class Inlet implements UnitProcess {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.required("flow", "m3/d", Range.NOT_NEGATIVE),
                Setting.standard("temperature", "degC", Range.ANY, 15));
    }

    @Override
    public List<String> valueKeys(Unit unit, Model model) {
        return model.transported().stream().map(Component::id).toList();
    }

    @Override
    public void write(UnitScope unit) {
        Map<String, Expr> given = unit.unit().values();
        given.forEach((id, value) -> {
            if (value.isNumber() && value.value() < 0) {
                unit.warn("the concentration of " + id + " is negative, " + value + ".");
            }
        });
        if (unit.isothermal() && unit.has("temperature")) {
            unit.warn("its temperature is not used, since the variable 'temperature' fixes that of the whole plant.");
        }
        Expr temperature = unit.isothermal() ? Expr.symbol(Plant.TEMPERATURE) : unit.get("temperature");
        unit.outlet(
                MAIN,
                Flow.of(
                        unit.model(),
                        unit.get("flow"),
                        temperature,
                        c -> unit.given(c.id(), given.getOrDefault(c.id(), Expr.ZERO), c.unit())));
    }
}
