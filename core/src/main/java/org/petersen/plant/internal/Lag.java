package org.petersen.plant.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.plant.internal.Setting.Range;

/** A first-order lag on flow, loads and temperature: the hydraulic delay of the benchmark's reference plants. */
final class Lag implements UnitProcess {
    /** 8.64 seconds, as in those plants. */
    static final double FAST = 1e-4;

    @Override
    public List<Setting> settings() {
        return List.of(Setting.standard("timeConstant", "d", Range.SIZE, FAST));
    }

    @Override
    public void write(UnitScope unit) {
        unit.outlet(MAIN, of(unit, "", unit.feed(), unit.get("timeConstant")));
    }

    /** It does not start at its feed, which in a loop depends on the lag itself; the steady state is the same. */
    static Flow of(UnitScope unit, String prefix, Flow feed, Expr timeConstant) {
        Expr rate = follow(unit, prefix + Flow.Q, unit.typicalFlow(), feed.rate(), timeConstant, "m3/d");
        Expr temperature = unit.isothermal()
                ? feed.temperature()
                : follow(unit, prefix + Flow.T, unit.typicalTemperature(), feed.temperature(), timeConstant, "degC");
        Flow delayed = Flow.of(feed.model(), rate, temperature, component -> {
            String loadUnit =
                    component.unit().endsWith("/m3") ? component.unit().replace("/m3", "/d") : "";
            Expr load = feed.rate().times(feed.get(component));
            return Flow.ratio(
                    follow(unit, prefix + "load." + component.id(), Expr.ZERO, load, timeConstant, loadUnit), rate);
        });
        unit.accounts()
                .add(
                        BalanceTerm.Kind.HELD,
                        "",
                        property -> timeConstant
                                .times(rate)
                                .times(unit.accounts().feedContent(property, delayed.concentrations())));
        return delayed;
    }

    private static Expr follow(
            UnitScope unit, String key, Expr start, Expr target, Expr timeConstant, String unitText) {
        unit.state(key, start, target.minus(unit.get(key)).over(timeConstant), unitText);
        return unit.get(key);
    }
}
