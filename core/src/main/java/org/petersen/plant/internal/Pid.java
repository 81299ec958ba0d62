package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** A PI or PID controller, with back-calculation against windup. The derivative acts on the filtered input alone. */
public final class Pid implements BlockLaw {
    /** The variable that is the setpoint less the true value. */
    public static final String ERROR = "error";

    private static final String SETPOINT = "setpoint";
    private static final String GAIN = "gain";
    private static final String INTEGRAL_TIME = "integralTime";
    private static final String TRACKING_TIME = "trackingTime";
    private static final String TRACKING = "tracking";
    private static final String BIAS = "bias";
    private static final String DERIVATIVE_TIME = "derivativeTime";
    private static final String DERIVATIVE_FILTER = "derivativeFilter";
    private static final String INTEGRAL = "integral";

    /** In days. With a derivative time of 0 the filter is not used, but stays near its input in case that is raised. */
    private static final Expr IDLE_LAG = Expr.number(1e-3);

    private final boolean withDerivative;

    Pid(boolean withDerivative) {
        this.withDerivative = withDerivative;
    }

    @Override
    public List<Setting> settings(Block block) {
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.required(INPUT, "", Range.ANY),
                Setting.required(SETPOINT, "", Range.ANY),
                Setting.required(GAIN, "", Range.ANY),
                withDerivative
                        ? Setting.optional(INTEGRAL_TIME, "d", Range.POSITIVE)
                        : Setting.required(INTEGRAL_TIME, "d", Range.POSITIVE),
                Setting.optional(TRACKING_TIME, "d", Range.POSITIVE),
                Setting.optional(TRACKING, "", Range.ANY),
                Setting.standard(BIAS, "", Range.ANY, 0),
                Setting.optional(MIN, "", Range.ANY),
                Setting.optional(MAX, "", Range.ANY)));
        if (withDerivative) {
            settings.add(Setting.optional(DERIVATIVE_TIME, "d", Range.NOT_NEGATIVE));
            settings.add(Setting.standard(DERIVATIVE_FILTER, "", Range.POSITIVE, 10));
        }
        return settings;
    }

    @Override
    public void require(Block block) {
        Set<String> given = block.settings().keySet();
        if (!given.contains(INTEGRAL_TIME) && (given.contains(TRACKING_TIME) || given.contains(TRACKING))) {
            throw BlockLaw.error(block, "without 'integralTime' there is nothing to track. Give it, or no tracking.");
        }
    }

    @Override
    public Expr write(BlockScope block) {
        Expr input = block.get(INPUT);
        Expr gain = block.get(GAIN);
        Expr seen = block.get(SETPOINT).minus(input);
        Expr wanted = block.get(BIAS).plus(gain.times(seen));
        if (block.has(DERIVATIVE_TIME)) {
            Expr sharpness = block.get(DERIVATIVE_FILTER);
            Expr acts = Expr.of(Op.GT, block.get(DERIVATIVE_TIME), Expr.ZERO);
            Expr lag = Expr.choose(acts, block.get(DERIVATIVE_TIME).over(sharpness), IDLE_LAG);
            Expr ahead = input.minus(block.lags("lag", input, 1, lag));
            wanted = wanted.minus(
                    Expr.choose(acts, gain.times(sharpness), Expr.ZERO).times(ahead));
        }
        if (block.has(INTEGRAL_TIME)) {
            wanted = block.define("unlimited", wanted.plus(block.get(INTEGRAL)));
            Expr integralTime = block.get(INTEGRAL_TIME);
            Expr excess = block.getOr(TRACKING, block.output()).minus(wanted);
            block.state(
                    INTEGRAL,
                    Expr.ZERO,
                    gain.times(seen).over(integralTime).plus(excess.over(block.getOr(TRACKING_TIME, integralTime))));
        }
        block.alike(block.define(ERROR, block.get(SETPOINT).minus(block.trueValue(INPUT))), input);
        block.alike(block.get(SETPOINT), input);
        return block.limited(wanted);
    }
}
