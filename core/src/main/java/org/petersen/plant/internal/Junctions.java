package org.petersen.plant.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.plant.internal.Setting.Range;

/** The units that have no volume and change no concentration. */
final class Junctions {
    private Junctions() {}

    /** Every unit mixes its feeds; this one does no more. */
    static final class Mixer implements UnitProcess {
        @Override
        public List<Setting> settings() {
            return List.of();
        }

        @Override
        public void write(UnitScope unit) {
            unit.outlet(MAIN, unit.feed());
        }
    }

    /** Draws a set flow from a settler's underflow. Its feed has that flow already. */
    static final class Pump implements UnitProcess {
        @Override
        public List<Setting> settings() {
            return List.of(Setting.required("flow", "m3/d", Range.NOT_NEGATIVE));
        }

        @Override
        public void write(UnitScope unit) {
            unit.outlet(MAIN, unit.feed());
        }
    }

    /** Diverts a set flow or a fraction. */
    static final class Splitter implements UnitProcess {
        @Override
        public List<Setting> settings() {
            return List.of(
                    Setting.optional("flow", "m3/d", Range.NOT_NEGATIVE),
                    Setting.optional("fraction", "-", Range.FRACTION));
        }

        @Override
        public List<String> outlets() {
            return List.of(MAIN, REST);
        }

        @Override
        public void write(UnitScope unit) {
            if (unit.has("flow") == unit.has("fraction")) {
                throw unit.error("a splitter needs either a 'flow' or a 'fraction'.");
            }
            Expr feed = unit.feed().rate();
            if (unit.has("flow")) {
                divide(unit, unit.get("flow"), feed.minus(unit.get("flow")));
                unit.requireForward(REST, "Set " + unit.id("flow") + " to no more than flows in.");
            } else {
                divide(
                        unit,
                        unit.get("fraction").times(feed),
                        Expr.ONE.minus(unit.get("fraction")).times(feed));
            }
        }
    }

    /** Diverts what exceeds a limit. */
    static final class Bypass implements UnitProcess {
        @Override
        public List<Setting> settings() {
            return List.of(Setting.required("limit", "m3/d", Range.NOT_NEGATIVE));
        }

        @Override
        public List<String> outlets() {
            return List.of(MAIN, REST);
        }

        @Override
        public void write(UnitScope unit) {
            Expr feed = unit.feed().rate();
            Expr passed = feed.min(unit.get("limit"));
            divide(unit, feed.minus(passed), passed);
        }
    }

    private static void divide(UnitScope unit, Expr diverted, Expr rest) {
        unit.outlet(UnitProcess.MAIN, unit.feed().withRate(diverted));
        unit.outlet(UnitProcess.REST, unit.feed().withRate(rest));
    }
}
