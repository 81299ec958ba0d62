package org.petersen.compare.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded points for the variables of a frame. */
final class Draws {
    private static final long SEED = 1987;

    /** In decades. Near the given values inhibitions are partial; far from them minima and branches change sides. */
    private static final double[] STATE_SPREADS = {0.05, 0.5, 1.5, 3, 8};

    private static final double[] PARAMETER_SPREADS = {0.05, 0.3, 0.1, 1.5};
    private static final int WIDE = 160;
    private static final int EDGES = 30;
    private static final double DEGREES = 15;

    /** What parameters that are yet to be paired are set to, so that namesakes under other names agree. */
    private static final double NEUTRAL = 0.23;

    private final Frame frame;
    private final Random random = new Random(SEED);

    Draws(Frame frame) {
        this.frame = frame;
    }

    /** Positive concentrations over many decades. A parameter that only one model has keeps its value. */
    List<Point> wide() {
        return IntStream.range(0, WIDE)
                .mapToObj(i -> point(variable -> draw(variable, i)))
                .toList();
    }

    /** Concentrations of which some are zero, and then some negative. */
    List<Point> edges() {
        return IntStream.range(0, EDGES)
                .mapToObj(i -> point(variable -> draw(variable, 0)
                        * (variable.kind() == Frame.Kind.STATE && (i == 0 || random.nextBoolean()) ? -(i % 2) : 1)))
                .toList();
    }

    /** Two points near the given values. */
    List<Point> probes() {
        return probes(false, 2);
    }

    /** Points for matching, where what is not yet shared has its own value or, if {@code neutral}, the same one. */
    List<Point> probes(boolean neutral, int count) {
        return Stream.generate(() -> point(variable -> {
                    if (variable.shared() || variable.kind() == Frame.Kind.TEMPERATURE) {
                        return draw(variable, 0);
                    }
                    boolean own = variable.kind() == Frame.Kind.PARAMETER && (variable.fixed() || !neutral);
                    return own ? variable.typical().orElse(NEUTRAL) : NEUTRAL;
                }))
                .limit(count)
                .toList();
    }

    private Point point(ToDoubleFunction<Frame.Variable> value) {
        Map<String, Double> values = new HashMap<>();
        frame.variables().forEach((name, variable) -> values.put(name, value.applyAsDouble(variable)));
        return new Point(values);
    }

    private double draw(Frame.Variable variable, int index) {
        double signed = 2 * random.nextDouble() - 1;
        double given = variable.typical().orElse(0);
        boolean usable = given != 0 && Double.isFinite(given);
        return switch (variable.kind()) {
            case TEMPERATURE -> variable.typical().orElse(DEGREES) + DEGREES * signed;
            case STATE ->
                (usable ? Math.abs(given) : 1) * Math.pow(10, signed * STATE_SPREADS[index % STATE_SPREADS.length]);
            case PARAMETER ->
                !variable.shared() && variable.typical().isPresent()
                        ? given
                        : (usable ? given : NEUTRAL)
                                * Math.pow(10, signed * PARAMETER_SPREADS[index % PARAMETER_SPREADS.length]);
        };
    }
}
