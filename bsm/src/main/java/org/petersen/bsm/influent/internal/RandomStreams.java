package org.petersen.bsm.influent.internal;

import java.util.function.DoubleSupplier;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.petersen.bsm.internal.RandomStream;

/** The random numbers of one realisation. A stream is known by its seed in the Task Group's files. */
final class RandomStreams {
    private final int seed;
    private final double factor;

    RandomStreams(Parameters parameters) {
        seed = parameters.whole("seed");
        factor = parameters.get("noise");
    }

    /** Noise on a flow, load or concentration, which the parameter {@code noise} multiplies. */
    DoubleSupplier added(double stream, double variance) {
        return normal(stream, factor * factor * variance);
    }

    DoubleSupplier normal(double stream, double variance) {
        DoubleSupplier standard = seed == 0 ? new RandomStream((long) stream)::normal : other(stream)::nextGaussian;
        double deviation = Math.sqrt(variance);
        return () -> deviation * standard.getAsDouble();
    }

    /** The official generator has one cycle of 2^31 numbers, on which the streams of arbitrary seeds would overlap. */
    private RandomGenerator other(double stream) {
        return new MersenneTwister(new int[] {seed, (int) stream});
    }
}
