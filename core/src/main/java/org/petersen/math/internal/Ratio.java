package org.petersen.math.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial over a product of others, each of which has several terms and the leading coefficient 1. */
record Ratio(Polynomial above, List<Polynomial> below) {
    static Ratio of(Polynomial polynomial) {
        return new Ratio(polynomial, List.of());
    }

    Ratio plus(Ratio other) {
        List<Polynomial> onlyMine = new ArrayList<>(below);
        List<Polynomial> onlyOthers = new ArrayList<>();
        for (Polynomial factor : other.below) {
            if (!onlyMine.remove(factor)) {
                onlyOthers.add(factor);
            }
        }
        return reduced(above.times(product(onlyOthers)).plus(other.above.times(product(onlyMine))), onlyOthers);
    }

    Ratio times(Ratio other) {
        return reduced(above.times(other.above), other.below);
    }

    Ratio negate() {
        return new Ratio(above.times(BigFraction.MINUS_ONE), below);
    }

    /** Of a ratio that is not zero. */
    Ratio reciprocal() {
        Polynomial scale =
                above.commonPowers().times(above.leadingCoefficient()).overLeading();
        return new Ratio(
                product(below).times(scale), above.terms().size() == 1 ? List.of() : List.of(above.times(scale)));
    }

    private Ratio reduced(Polynomial numerator, List<Polynomial> more) {
        Polynomial rest = numerator;
        List<Polynomial> kept = new ArrayList<>();
        for (Polynomial factor : Stream.concat(below.stream(), more.stream()).toList()) {
            Optional<Polynomial> quotient = rest.over(factor);
            if (quotient.isPresent()) {
                rest = quotient.get();
            } else {
                kept.add(factor);
            }
        }
        if (kept.size() > 32) {
            throw new Polynomial.TooLarge();
        }
        return new Ratio(rest, kept);
    }

    private static Polynomial product(List<Polynomial> factors) {
        return factors.stream().reduce(Polynomial.ONE, Polynomial::times);
    }
}
