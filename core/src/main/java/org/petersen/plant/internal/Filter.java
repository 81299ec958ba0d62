package org.petersen.plant.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** A low-pass filter. Unlike a sensor's or an actuator's lag, it stays in an ideal plant. */
final class Filter implements BlockLaw {
    @Override
    public List<Setting> settings(Block block) {
        return List.of(
                Setting.required(INPUT, "", Range.ANY),
                Setting.optional(MIN, "", Range.ANY),
                Setting.optional(MAX, "", Range.ANY),
                Setting.optional(ORDER, "", Range.ORDER),
                Setting.required(TIME_CONSTANT, "d", Range.POSITIVE));
    }

    @Override
    public Expr write(BlockScope block) {
        block.alike(block.output(), block.get(INPUT));
        return block.limited(block.lags("lag", block.get(INPUT), block.count(ORDER, 1), block.get(TIME_CONSTANT)));
    }
}
