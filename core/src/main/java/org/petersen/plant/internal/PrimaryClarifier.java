package org.petersen.plant.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.internal.Setting.Range;

/** The primary clarifier of Otterpohl and Freund (1992): a stirred tank, then a split that depends on the retention time. */
final class PrimaryClarifier implements UnitProcess {
    private static final String SMOOTHED = "smoothedFlow";
    private static final Expr REMOVAL = Expr.parse("max(0, min(1, correction*(2.88*particulateShare - 0.118)"
            + "*(1.45 + 6.15*ln(1440*volume/(smoothedFlow + 0.001)))/(100*particulateShare)))");

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.required("volume", "m3", Range.SIZE),
                Setting.standard("underflowShare", "-", Range.FRACTION, 0.007),
                Setting.standard("correction", "-", Range.NOT_NEGATIVE, 0.65),
                Setting.standard("particulateShare", "-", Range.FRACTION, 0.85),
                Setting.standard("smoothing", "d", Range.POSITIVE, 0.125));
    }

    @Override
    public List<String> outlets() {
        return List.of(OVERFLOW, UNDERFLOW);
    }

    @Override
    public void write(UnitScope unit) {
        Expr rate = unit.feed().rate();
        Flow contents = unit.stirred("", rate.over(unit.get("volume")));
        unit.holds(unit.get("volume"), contents);
        Expr smoothing = rate.minus(unit.get(SMOOTHED)).over(unit.get("smoothing"));
        unit.state(SMOOTHED, unit.start(SMOOTHED, unit.typicalFlow()), smoothing, "m3/d", List.of());

        Expr share = unit.get("underflowShare");
        Expr removal = REMOVAL.substitute(REMOVAL.symbols().stream().collect(Collectors.toMap(key -> key, unit::get)));
        // Without an underflow nothing can be removed.
        Expr removed = unit.define("removal", Expr.choose(Expr.of(Op.GT, share, Expr.ZERO), removal, Expr.ZERO), "-");
        Expr kept = Expr.ONE.minus(removed);
        Flow clipped = Flow.of(
                unit.model(), rate, contents.temperature(), c -> contents.get(c).max(Expr.ZERO));
        unit.outlet(OVERFLOW, clipped.separated(Expr.ONE.minus(share).times(rate), kept));
        unit.outlet(UNDERFLOW, clipped.separated(share.times(rate), kept.plus(Flow.ratio(removed, share))));
    }
}
