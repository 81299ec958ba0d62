package org.petersen.plant.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.internal.Setting.Range;

/** An ideal separator that brings its underflow to set solids: the benchmark's thickener and dewatering unit. */
final class Thickener implements UnitProcess {
    private final double standardSolids;

    Thickener(double standardSolids) {
        this.standardSolids = standardSolids;
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.standard("solids", "g/m3", Range.POSITIVE, standardSolids),
                Setting.standard("capture", "-", Range.FRACTION, 0.98));
    }

    @Override
    public List<String> outlets() {
        return List.of(OVERFLOW, UNDERFLOW);
    }

    @Override
    public void write(UnitScope unit) {
        Flow feed = unit.feed();
        Expr solids = unit.solids(feed).max(Expr.ZERO);
        Expr target = unit.get("solids");
        Expr capture = unit.get("capture");
        Expr tooThick = Expr.of(Op.GE, solids, target);
        Expr under = unit.define(
                "underflowShare",
                Expr.choose(tooThick, Expr.ONE, capture.times(solids).over(target)),
                "-");
        Expr over = Expr.ONE.minus(under);
        unit.outlet(OVERFLOW, feed.separated(over.times(feed.rate()), Flow.ratio(Expr.ONE.minus(capture), over)));
        unit.outlet(
                UNDERFLOW,
                feed.separated(under.times(feed.rate()), Expr.choose(tooThick, Expr.ONE, Flow.ratio(target, solids))));
        unit.guard(
                tooThick,
                solids,
                false,
                "the solids of its feed in g/m3 reach those set for its underflow",
                "The feed then passes unchanged.");
    }
}
