package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** What a fault does to the signal of a sensor or an actuator. The book gives no equations, so these are an assumption. */
public final class Faults {
    /** The state of the block, from 1 to 7: a setting, or an input that a chain drives. */
    public static final String FAULT = "fault";

    /** States 2 to 7. State 1 is that of a block that works. */
    public static final List<String> KINDS = List.of("drift", "shift", "fixed", "failure", "gain", "calibration");

    private static final String PREFIX = "faults.";
    private static final String RATE = "faults.drift.rate";
    private static final String SIZE = "faults.shift.size";
    private static final String FACTOR = "faults.gain.factor";
    private static final String POINT = "faults.gain.point";
    private static final String ACTIVE = "activeFault";
    private static final String DRIFT = "drift";
    private static final String FROZEN = "frozen";

    private Faults() {}

    public static String share(String kind) {
        return PREFIX + kind + ".share";
    }

    public static String duration(String kind) {
        return PREFIX + kind + ".duration";
    }

    public static boolean in(Block block) {
        return block.settings().containsKey(FAULT) || drawn(block);
    }

    /** Whether its faults come from a Markov chain. */
    public static boolean drawn(Block block) {
        return KINDS.stream().anyMatch(kind -> block.settings().containsKey(share(kind)));
    }

    static List<Setting> settings() {
        List<Setting> settings = new ArrayList<>(List.of(Setting.optional(FAULT, "", Range.STATE)));
        for (String kind : KINDS) {
            settings.add(Setting.optional(share(kind), "", Range.FRACTION));
            settings.add(Setting.optional(duration(kind), "d", Range.POSITIVE));
        }
        Stream.of(RATE, SIZE, FACTOR, POINT).forEach(key -> settings.add(Setting.optional(key, "", Range.ANY)));
        return settings;
    }

    static void require(Block block) {
        Map<String, Expr> given = block.settings();
        if (given.containsKey(FAULT) && drawn(block)) {
            throw BlockLaw.error(block, "it has both a 'fault' and shares of time for its faults. Remove one of them.");
        }
        if (!in(block) && given.keySet().stream().anyMatch(key -> key.startsWith(PREFIX))) {
            throw BlockLaw.error(block, "its 'faults' would never occur. Give each a 'share', or set 'fault'.");
        }
        for (String kind : KINDS) {
            List<Expr> pair = Stream.of(share(kind), duration(kind))
                    .filter(given::containsKey)
                    .map(key -> Ordered.get(given, key).simplify())
                    .toList();
            boolean sized = given.keySet().stream().anyMatch(key -> key.startsWith(PREFIX + kind + "."));
            if ((pair.size() < 2 && sized && (drawn(block) || !pair.isEmpty()))
                    || !pair.stream().allMatch(Expr::isNumber)) {
                throw BlockLaw.error(block, "'" + PREFIX + kind + "' needs a 'share' and a 'duration', as numbers.");
            }
        }
    }

    /** The value with its noise, as the present fault leaves it. The steady state has no fault. */
    static Expr apply(BlockScope block, Expr value, Expr noise) {
        if (!in(block.block())) {
            return value.plus(noise);
        }
        Expr fault = block.has(FAULT) ? block.get(FAULT) : block.input(FAULT, 1);
        Expr active = block.memory(ACTIVE, 1);
        Expr changed = Expr.of(Op.OR, Expr.of(Op.GT, fault, active), Expr.of(Op.LT, fault, active));
        Expr frozen = block.memory(FROZEN, 0);
        block.when(
                "newFault",
                Expr.of(Op.AND, Expr.of(Op.GT, Expr.TIME, Expr.ZERO), changed),
                Map.of(ACTIVE, fault, DRIFT, Expr.ZERO, FROZEN, block.output()));

        Expr top = block.get(BlockLaw.MAX);
        Expr point = block.getOr(POINT, top.times(0.2));
        Expr gained = point.plus(block.getOr(FACTOR, Expr.number(2)).times(value.minus(point)));
        Expr drift = block.state(DRIFT, Expr.ZERO, during(active, 2, block.getOr(RATE, top.times(0.01)), Expr.ZERO));
        Expr shift = during(active, 3, block.getOr(SIZE, top.times(0.1)), Expr.ZERO);
        Expr alive = during(active, 6, gained, value).plus(drift).plus(shift).plus(noise);
        return during(active, 4, frozen, during(active, 5, Expr.ZERO, during(active, 7, Expr.ZERO, alive)));
    }

    private static Expr during(Expr active, int state, Expr then, Expr otherwise) {
        return Expr.choose(Expr.of(Op.EQ, active, Expr.number(state)), then, otherwise);
    }
}
