package org.petersen.plant.internal;

import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** Switches on at one value of its input, and off at another. */
public final class OnOff implements BlockLaw {
    private static final String ON_AT = "onAt";
    private static final String OFF_AT = "offAt";
    private static final String ON = "on";
    private static final String OFF = "off";
    private static final String STATE = "state";
    private static final String TALLY = "tally";
    private static final String STARTS = "starts";
    private static final Expr HALF = Expr.number(0.5);

    /** In a run, 1 while the block is on and else 0. */
    public static Expr state(Block block) {
        return Expr.symbol(block.id() + "." + STATE);
    }

    /** How often it has switched on. */
    public static Expr starts(Block block) {
        return Expr.symbol(block.id() + "." + STARTS);
    }

    /** Grows by a day for each day that the block is on. */
    public static Expr daysOn(Block block) {
        return Expr.symbol(block.id() + "." + TALLY).plus(state(block).times(Expr.TIME));
    }

    @Override
    public List<Setting> settings(Block block) {
        return List.of(
                Setting.required(INPUT, "", Range.ANY),
                Setting.required(ON_AT, "", Range.ANY),
                Setting.required(OFF_AT, "", Range.ANY),
                Setting.standard(ON, "", Range.ANY, 1),
                Setting.standard(OFF, "", Range.ANY, 0));
    }

    @Override
    public void require(Block block) {
        if (Ordered.get(block.settings(), ON_AT)
                .simplify()
                .equals(Ordered.get(block.settings(), OFF_AT).simplify())) {
            throw BlockLaw.error(block, "'onAt' equals 'offAt', so it would switch without end. Move them apart.");
        }
    }

    /** A switch that cycles has no steady state. So until the clock runs, its state is -1 and it acts in proportion. */
    @Override
    public Expr write(BlockScope block) {
        Expr band = block.get(ON_AT).minus(block.get(OFF_AT));
        block.refuse(Expr.of(Op.EQ, band, Expr.ZERO), band, "'onAt' less 'offAt' is 0", "Keep them apart.");
        Expr position = block.define(
                "position", block.get(INPUT).minus(block.get(OFF_AT)).over(band));
        Expr state = block.memory(STATE, -1);
        Expr running = Expr.of(Op.GE, state, Expr.ZERO);
        block.when(
                "start",
                Expr.of(Op.AND, Expr.of(Op.GT, Expr.TIME, Expr.ZERO), Expr.of(Op.NOT, running)),
                Map.of(STATE, Expr.choose(Expr.of(Op.GE, position, HALF), Expr.ONE, Expr.ZERO)));
        Expr tally = block.memory(TALLY, 0);
        Expr starts = block.memory(STARTS, 0);
        Expr wasOff = Expr.ONE.minus(state);
        block.when(
                "switchOn",
                Expr.of(Op.AND, running, Expr.of(Op.GE, position, Expr.ONE)),
                Map.of(STATE, Expr.ONE, TALLY, tally.minus(wasOff.times(Expr.TIME)), STARTS, starts.plus(wasOff)));
        block.when(
                "switchOff",
                Expr.of(Op.AND, running, Expr.of(Op.LE, position, Expr.ZERO)),
                Map.of(STATE, Expr.ZERO, TALLY, daysOn(block.block())));
        Expr share = Expr.choose(running, state, position.max(Expr.ZERO).min(Expr.ONE));
        block.define(Pid.ERROR, block.get(OFF_AT).plus(band.times(HALF)).minus(block.trueValue(INPUT)));
        block.alike(block.get(Pid.ERROR), block.get(INPUT));
        return share.times(block.get(ON)).plus(Expr.ONE.minus(share).times(block.get(OFF)));
    }
}
