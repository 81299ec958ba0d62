package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** Lags, adds noise, clips to its range and samples, in that order. */
public final class Sensor implements BlockLaw {
    /** The input that takes the noise, of variance 1. */
    public static final String NOISE = "noise";

    public static final String NOISE_LEVEL = "noiseLevel";
    public static final String CHANNEL = "channel";

    /** The share of its range by which an input may pass a limit unremarked, as the solver's error does at 0. */
    private static final double MARGIN = 0.01;

    private static final String RESPONSE_TIME = "responseTime";
    private static final String INTERVAL = "interval";
    private static final String NEXT = "nextSample";
    private static final String HELD = "held";
    private static final String ANALYSED = "analysed";

    /** The settings that an ideal plant does without. */
    public static final List<String> IMPERFECTIONS = List.of(NOISE_LEVEL, RESPONSE_TIME, INTERVAL);

    @Override
    public List<Setting> settings(Block block) {
        SensorClass kind = SensorClass.of(block);
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.required(INPUT, "", Range.ANY),
                Setting.standard(MIN, "", Range.ANY, 0),
                kind == SensorClass.IDEAL && !Faults.in(block)
                        ? Setting.optional(MAX, "", Range.ANY)
                        : Setting.required(MAX, "", Range.ANY),
                Setting.standard(NOISE_LEVEL, "", Range.NOT_NEGATIVE, kind == SensorClass.IDEAL ? 0 : 0.025),
                Setting.optional(CHANNEL, "", Range.COUNT),
                timed(RESPONSE_TIME, kind.responseTime),
                timed(INTERVAL, kind.interval)));
        settings.addAll(Faults.settings());
        return settings;
    }

    private static Setting timed(String key, double days) {
        return days > 0 ? Setting.standard(key, "d", Range.SIZE, days) : Setting.optional(key, "d", Range.SIZE);
    }

    @Override
    public void require(Block block) {
        if (SensorClass.of(block) == SensorClass.D && block.settings().containsKey(RESPONSE_TIME)) {
            throw BlockLaw.error(block, "class D has no lag, so 'responseTime' would have no effect. Set 'interval'.");
        }
        boolean noisy = !block.settings()
                .getOrDefault(NOISE_LEVEL, Expr.ZERO)
                .simplify()
                .is(0);
        if (SensorClass.of(block) == SensorClass.IDEAL
                && (noisy || block.settings().containsKey(RESPONSE_TIME))) {
            throw BlockLaw.error(
                    block,
                    "it is ideal, so '" + (noisy ? NOISE_LEVEL : RESPONSE_TIME)
                            + "' would have no effect. Remove that, or take another class.");
        }
        Faults.require(block);
    }

    @Override
    public Expr write(BlockScope block) {
        SensorClass kind = SensorClass.of(block.block());
        block.alike(block.output(), block.get(INPUT));
        Expr signal = kind == SensorClass.IDEAL ? Faults.apply(block, block.get(INPUT), Expr.ZERO) : real(block, kind);
        return block.has(INTERVAL) ? sampled(block, block.define("signal", signal), kind == SensorClass.D) : signal;
    }

    private static Expr real(BlockScope block, SensorClass kind) {
        Expr input = block.get(INPUT);
        Expr span = block.get(MAX).minus(block.get(MIN));
        Expr beyond = input.minus(block.get(MAX)).max(block.get(MIN).minus(input));
        block.warn(
                Expr.of(Op.GT, beyond, span.times(MARGIN)),
                input,
                "its input is outside its range, so its signal is clipped",
                "If that is not meant, widen 'min' and 'max'.");
        Expr timeConstant = block.get(RESPONSE_TIME).over(Expr.number(kind.timeConstants()));
        Expr lagged = block.lags("lag", input, kind.order, timeConstant);
        Expr noise = block.get(NOISE_LEVEL).times(span).times(block.input(NOISE, 0));
        return block.limited(Faults.apply(block, lagged, noise));
    }

    /** Until the clock runs, no sample is held: so the steady state sees the signal itself. */
    private static Expr sampled(BlockScope block, Expr signal, boolean late) {
        Expr interval = block.get(INTERVAL);
        Expr next = block.memory(NEXT, 0);
        Expr running = Expr.of(Op.GT, next, Expr.ZERO);
        Expr done = Expr.of(Op.FLOOR, Expr.TIME.over(interval).plus(Expr.number(0.5)));
        Map<String, Expr> sample = new HashMap<>();
        sample.put(NEXT, done.plus(Expr.ONE).times(interval).minus(Schedule.EARLY));
        sample.put(HELD, late ? Expr.choose(running, block.memory(ANALYSED, 0), signal) : signal);
        if (late) {
            sample.put(ANALYSED, signal);
        }
        Expr clockWentBack = Expr.of(Op.LT, Expr.TIME, next.minus(interval.times(1.5)));
        block.when("sample", Expr.of(Op.OR, Expr.of(Op.GT, Expr.TIME, next), clockWentBack), sample);
        return Expr.choose(running, block.memory(HELD, 0), signal);
    }
}
