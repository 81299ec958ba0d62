package org.petersen.plant.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.petersen.internal.Dependencies;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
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
    private static final String CONTENTS = "contents.";
    private static final Set<UnitType> MIXED = EnumSet.of(UnitType.TANK, UnitType.PRIMARY_CLARIFIER, UnitType.LAG);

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
        Flow contents = contents(unit, filling.over(filled));
        unit.holds(filled, contents);

        // The sum of the two parts, linear in the feed but for one kink, so that a recycle can be solved for it.
        Expr outflow = pump.plus(full.times(feed.rate().minus(set).max(Expr.ZERO)));
        Flow mixed =
                Flow.mix(List.of(contents.withRate(taken.times(pump)), feed.withRate(bypassed.times(feed.rate()))));
        unit.outlet(MAIN, mixed.withRate(outflow));
    }

    /** A full tank is bypassed and keeps what it starts with, so that is its feed, unless the feed depends on it. */
    private static Flow contents(UnitScope unit, Expr dilution) {
        if (feedsItself(unit)) {
            return unit.stirred(CONTENTS, dilution);
        }
        Flow feed = unit.feed();
        return Flow.of(unit.model(), feed.rate(), unit.mixedTemperature(CONTENTS + Flow.T, dilution), component -> {
            String key = CONTENTS + component.id();
            Expr change = dilution.times(feed.get(component).minus(unit.get(key)));
            unit.state(key, unit.start(component.id(), feed.get(component)), change, component.unit(), List.of());
            return unit.get(key);
        });
    }

    /** Whether its water comes back to it without passing a unit whose outflow is all states. */
    private static boolean feedsItself(UnitScope unit) {
        Function<Unit, List<Unit>> feeds = other -> MIXED.contains(other.type())
                ? List.of()
                : other.in().stream().map(unit.wiring()::producer).toList();
        return Dependencies.groups(feeds.apply(unit.unit()), feeds).stream()
                .anyMatch(group -> group.contains(unit.unit()));
    }

    private static Expr ramp(Expr distance, Expr size) {
        return distance.over(size.times(BAND)).max(Expr.ZERO).min(Expr.ONE);
    }
}
