package org.petersen.math.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.petersen.internal.Ordered;

/**
 * A sum of terms with exact coefficients. A term's key lists the powers of numbered unknowns, without trailing zeros.
 * Powers may be negative, so dividing by a single term needs no denominator.
 */
record Polynomial(SortedMap<List<Integer>, BigFraction> terms) {
    private static final int MOST_TERMS = 400;
    private static final int MOST_BITS = 4000;

    static final Polynomial ONE = term(List.of(), BigFraction.ONE);

    /** Thrown where exact algebra would take too long. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static Polynomial term(List<Integer> powers, BigFraction coefficient) {
        SortedMap<List<Integer>, BigFraction> terms = new TreeMap<>(Polynomial::compare);
        add(terms, powers, coefficient);
        return new Polynomial(terms);
    }

    static Polynomial unknown(int index) {
        List<Integer> powers = new ArrayList<>(Collections.nCopies(index, 0));
        powers.add(1);
        return term(powers, BigFraction.ONE);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    Polynomial plus(Polynomial other) {
        SortedMap<List<Integer>, BigFraction> sum = new TreeMap<>(terms);
        other.terms.forEach((powers, coefficient) -> add(sum, powers, coefficient));
        return new Polynomial(sum);
    }

    Polynomial times(Polynomial other) {
        SortedMap<List<Integer>, BigFraction> product = new TreeMap<>(Polynomial::compare);
        terms.forEach((a, x) -> other.terms.forEach((b, y) -> add(product, zip(a, b, Integer::sum), x.multiply(y))));
        return new Polynomial(product);
    }

    Polynomial times(BigFraction factor) {
        return times(term(List.of(), factor));
    }

    /** The lowest power of each unknown, as a term with the coefficient 1. */
    Polynomial commonPowers() {
        return term(
                terms.keySet().stream().reduce((a, b) -> zip(a, b, Math::min)).orElse(List.of()), BigFraction.ONE);
    }

    BigFraction leadingCoefficient() {
        return Ordered.get(terms, terms.lastKey());
    }

    /** One over the leading term. */
    Polynomial overLeading() {
        return term(
                zip(List.of(), terms.lastKey(), (a, b) -> -b),
                leadingCoefficient().reciprocal());
    }

    /** The quotient, if there is no remainder. The divisor has no {@link #commonPowers}. */
    Optional<Polynomial> over(Polynomial divisor) {
        Polynomial common = commonPowers();
        Polynomial rest = times(common.overLeading());
        Polynomial quotient = term(List.of(), BigFraction.ZERO);
        while (!rest.isZero()) {
            Polynomial step =
                    term(rest.terms.lastKey(), rest.leadingCoefficient()).times(divisor.overLeading());
            if (step.terms.lastKey().stream().anyMatch(power -> power < 0)) {
                return Optional.empty();
            }
            quotient = quotient.plus(step);
            rest = rest.plus(step.times(divisor).times(BigFraction.MINUS_ONE));
        }
        return Optional.of(quotient.times(common));
    }

    private static void add(SortedMap<List<Integer>, BigFraction> terms, List<Integer> powers, BigFraction more) {
        BigFraction sum = terms.getOrDefault(powers, BigFraction.ZERO).add(more);
        if (sum.signum() == 0) {
            terms.remove(powers);
        } else {
            terms.put(powers, sum);
        }
        if (terms.size() > MOST_TERMS
                || sum.getNumerator().bitLength() + sum.getDenominator().bitLength() > MOST_BITS
                || powers.stream().anyMatch(power -> Math.abs(power) > MOST_TERMS)) {
            throw new TooLarge();
        }
    }

    private static List<Integer> zip(List<Integer> a, List<Integer> b, BinaryOperator<Integer> join) {
        List<Integer> powers = new ArrayList<>();
        for (int i = 0; i < Math.max(a.size(), b.size()); i++) {
            powers.add(join.apply(power(a, i), power(b, i)));
        }
        while (!powers.isEmpty() && powers.get(powers.size() - 1) == 0) {
            powers.remove(powers.size() - 1);
        }
        return powers;
    }

    private static int compare(List<Integer> a, List<Integer> b) {
        for (int i = Math.max(a.size(), b.size()) - 1; i >= 0; i--) {
            if (power(a, i) != power(b, i)) {
                return Integer.compare(power(a, i), power(b, i));
            }
        }
        return 0;
    }

    private static int power(List<Integer> powers, int index) {
        return index < powers.size() ? powers.get(index) : 0;
    }
}
