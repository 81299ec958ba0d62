package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.List;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** Clips a command, and follows it through lags. Those of the benchmarks' aeration are the default. */
final class Actuator implements BlockLaw {
    private static final double AERATION = 4 / SensorClass.MINUTES_A_DAY / SensorClass.A.timeConstants();

    @Override
    public List<Setting> settings(Block block) {
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.required(INPUT, "", Range.ANY),
                Setting.standard(MIN, "", Range.ANY, 0),
                Faults.in(block) ? Setting.required(MAX, "", Range.ANY) : Setting.optional(MAX, "", Range.ANY),
                Setting.optional(ORDER, "", Range.ORDER),
                Setting.standard(TIME_CONSTANT, "d", Range.POSITIVE, AERATION)));
        settings.addAll(Faults.settings());
        return settings;
    }

    @Override
    public void require(Block block) {
        Faults.require(block);
    }

    @Override
    public Expr write(BlockScope block) {
        block.alike(block.output(), block.get(INPUT));
        Expr command = block.limited(block.get(INPUT));
        Expr position = block.lags("lag", command, block.count(ORDER, 2), block.get(TIME_CONSTANT));
        // Within the solver's tolerance a lag overshoots a limit, and a flow or kla just below 0 would stop the run.
        return block.limited(Faults.apply(block, position, Expr.ZERO));
    }
}
