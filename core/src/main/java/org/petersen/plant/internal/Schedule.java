package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.internal.Setting.Range;

/** Values that each hold from their time on, once or over and over. */
public final class Schedule implements BlockLaw {
    public static final String TIME = "time";
    public static final String VALUE = "value";

    /** A change comes this much early, in days, so that a sample at its very time sees it whatever the rounding. */
    static final Expr EARLY = Expr.number(1e-9);

    private static final String PERIOD = "period";

    public static int length(Block block) {
        int length = 0;
        while (block.settings().containsKey(TIME + (length + 1))) {
            length++;
        }
        return length;
    }

    /** A schedule of numbers, as a function of the time. Without a period, that is infinite. */
    public static final class Steps {
        private final double[] times;
        private final double[] values;
        private final double period;

        private Steps(Block block) {
            times = numbers(block, TIME);
            values = numbers(block, VALUE);
            period = block.settings().containsKey(PERIOD) ? number(block, PERIOD) : Double.POSITIVE_INFINITY;
        }

        private static double[] numbers(Block block, String key) {
            return IntStream.rangeClosed(1, length(block))
                    .mapToDouble(i -> number(block, key + i))
                    .toArray();
        }

        public double at(double time) {
            int found = Arrays.binarySearch(times, (time + EARLY.value()) % period);
            return values[found < 0 ? -found - 2 : found];
        }

        /** From time 0. */
        public double integral(double time) {
            double periods = Math.floor(time / period);
            return periods == 0 ? once(time) : periods * once(period) + once(time - periods * period);
        }

        private double once(double end) {
            double sum = 0;
            for (int i = 0; i < times.length && times[i] < end; i++) {
                sum += values[i] * (Math.min(end, i + 1 < times.length ? times[i + 1] : end) - times[i]);
            }
            return sum;
        }
    }

    /** Empty if a value is a formula. */
    public static Optional<Steps> steps(Block block) {
        boolean numbers = block.settings().values().stream()
                .allMatch(value -> value.simplify().isNumber());
        return numbers ? Optional.of(new Steps(block)) : Optional.empty();
    }

    @Override
    public List<Setting> settings(Block block) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.optional(PERIOD, "d", Range.SIZE)));
        int length = Math.max(1, length(block));
        for (int i = 1; i <= length; i++) {
            settings.add(Setting.required(TIME + i, "d", Range.ANY));
            settings.add(Setting.required(VALUE + i, "", Range.ANY));
        }
        return settings;
    }

    @Override
    public void require(Block block) {
        double before = -1;
        int length = length(block);
        for (int i = 1; i <= length; i++) {
            double time = number(block, TIME + i);
            if (i == 1 ? time != 0 : time <= before) {
                throw BlockLaw.error(
                        block, "time " + i + " is " + Numbers.rounded(time) + ". Let the times start at 0, and rise.");
            }
            before = time;
        }
        if (block.settings().containsKey(PERIOD) && number(block, PERIOD) <= before) {
            throw BlockLaw.error(
                    block,
                    "its last time, " + Numbers.rounded(before)
                            + ", is not within its period. Give both in days: 6 h is \"6/24\".");
        }
    }

    private static double number(Block block, String key) {
        Expr value = Ordered.get(block.settings(), key).simplify();
        if (!value.isNumber()) {
            throw BlockLaw.error(block, "'" + key + "' must be a number, or a formula of numbers alone.");
        }
        return value.value();
    }

    @Override
    public Expr write(BlockScope block) {
        Expr clock = Expr.TIME.plus(EARLY);
        Expr within = block.has(PERIOD) ? Expr.of(Op.REM, clock, block.get(PERIOD)) : clock;
        return lookUp(block, within, 1, length(block.block()));
    }

    /** By halves, so that a long schedule is no deep formula. */
    private static Expr lookUp(BlockScope block, Expr clock, int first, int last) {
        if (first == last) {
            return block.get(VALUE + first);
        }
        int middle = (first + last + 1) / 2;
        return Expr.choose(
                Expr.of(Op.LT, clock, block.get(TIME + middle)),
                lookUp(block, clock, first, middle - 1),
                lookUp(block, clock, middle, last));
    }
}
