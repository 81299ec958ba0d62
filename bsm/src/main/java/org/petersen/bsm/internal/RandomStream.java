package org.petersen.bsm.internal;

/** The random numbers of the Task Group's simulator: Park and Miller's generator, and Marsaglia's polar method. */
public final class RandomStream {
    private static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    /** The stream that the Task Group's files mean by a seed, which lies between 1 and 2^31 - 2. */
    public RandomStream(long seed) {
        if (seed < 1 || seed >= MODULUS) {
            throw new IllegalArgumentException("the seed " + seed + " is not between 1 and " + (MODULUS - 1));
        }
        state = (seed % 32768) * 65536 + (seed & 32768) + seed / 65536;
    }

    /** A stream for any seed and purpose. Those of neighbouring seeds would be multiples of each other, so both are scrambled. */
    public static RandomStream of(long seed, String purpose) {
        long mixed = scramble(scramble(seed) + purpose.hashCode());
        return new RandomStream(1 + Math.floorMod(mixed, MODULUS - 1));
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long scramble(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Between 0 and 1. */
    public double uniform() {
        state = 16807 * state % MODULUS;
        return (double) state / MODULUS;
    }

    /** Of mean 0 and variance 1. */
    public double normal() {
        while (true) {
            double a = 2 * uniform() - 1;
            double b = 2 * uniform() - 1;
            double r = a * a + b * b;
            if (r <= 1) {
                return a * Math.sqrt(-2 * StrictMath.log(r) / r);
            }
        }
    }
}
