package org.petersen.plant.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.internal.Setting.Range;

/**
 * A stirred tank of variable volume with a set outflow. The pump stops when it is down to a tenth, and a feed that would
 * fill it beyond nine tenths goes past it.
 */
final class Storage implements UnitProcess {
    private static final double EMPTY = 0.1;
    private static final double FULL = 0.9;
    /** Both switches act over this share of the volume. Sharp ones would chatter. */
    private static final double BAND = 1e-3;

    private static final String FILLED = "filled";

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.required("volume", "m3", Range.SIZE), Setting.standard("flow", "m3/d", Range.NOT_NEGATIVE, 0));
    }

    @Override
    public void write(UnitScope unit) {
        Flow feed = unit.feed();
        Expr size = unit.get("volume");
        Expr filled = unit.get(FILLED);
        Expr set = unit.get("flow");
        Expr full = Expr.ONE.minus(ramp(size.times(FULL).minus(filled), size));
        Expr pump = set.times(ramp(filled.minus(size.times(EMPTY)), size));
        Expr bypassed = Expr.choose(Expr.of(Op.GT, feed.rate(), set), full, Expr.ZERO);
        Expr taken = Expr.ONE.minus(bypassed);
        Expr filling = taken.times(feed.rate());

        Expr start = unit.start(FILLED, size.times(FULL));
        if (start.isNumber() && start.value() <= 0) {
            throw unit.error("it must start with some water in it. Set '" + FILLED + "' above 0.");
        }
        unit.state(FILLED, start, filling.minus(taken.times(pump)), "m3", List.of());
        Flow contents = unit.stirred("contents.", filling.over(filled), List.of());
        unit.holds(filled, contents);

        // The sum of the two parts, in a form that is linear in the feed but for one kink: a recycle can be solved for
        // it.
        Expr outflow = pump.plus(full.times(feed.rate().minus(set).max(Expr.ZERO)));
        Flow mixed =
                Flow.mix(List.of(contents.withRate(taken.times(pump)), feed.withRate(bypassed.times(feed.rate()))));
        unit.outlet(MAIN, mixed.withRate(outflow));
    }

    private static Expr ramp(Expr distance, Expr size) {
        return distance.over(size.times(BAND)).max(Expr.ZERO).min(Expr.ONE);
    }
}
