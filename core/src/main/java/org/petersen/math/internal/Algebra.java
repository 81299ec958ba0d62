package org.petersen.math.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/**
 * Exact algebra on sums, products, quotients and whole powers. Anything else, such as {@code exp(x)}, is one more
 * unknown. A number counts as it is written: 2.86 is 286/100.
 */
public final class Algebra {
    private static final int HIGHEST_POWER = 8;
    private static final int SHORT = 12;

    private final List<Expr> unknowns = new ArrayList<>();

    private Algebra() {}

    /**
     * An equal formula with like terms collected and common factors cancelled, or the formula itself if that is shorter
     * or the algebra grows too large. What is zero for all values becomes the number 0. Like any algebra it takes
     * {@code x/x} for 1.
     */
    public static Expr tidy(Expr formula) {
        try {
            Algebra algebra = new Algebra();
            Expr normal = algebra.write(Graph.fold(formula, algebra::read));
            return normal.isNumber() || length(normal) <= length(formula) ? normal : formula;
        } catch (Polynomial.TooLarge e) {
            return formula;
        }
    }

    /** About the number of characters in print, without printing what may be a huge tree. */
    public static double length(Expr formula) {
        return Graph.<Double>fold(
                formula,
                (node, args) -> args.isEmpty()
                        ? node.toString().length()
                        : args.stream().reduce(2.0, Double::sum));
    }

    private Ratio read(Expr node, List<Ratio> args) {
        return switch (node.op()) {
            case NUMBER -> Ratio.of(Polynomial.term(List.of(), exact(node.value())));
            case NEG -> args.get(0).negate();
            case ADD -> args.get(0).plus(args.get(1));
            case SUB -> args.get(0).plus(args.get(1).negate());
            case MUL -> args.get(0).times(args.get(1));
            case DIV -> args.get(0).times(reciprocal(args.get(1)));
            case POW -> power(args.get(0), write(args.get(1)));
            default -> unknown(node.withArgs(args.stream().map(this::write).toList()));
        };
    }

    private static Ratio reciprocal(Ratio ratio) {
        if (ratio.above().isZero()) {
            throw new Polynomial.TooLarge();
        }
        return ratio.reciprocal();
    }

    private Ratio power(Ratio base, Expr exponent) {
        if (!exponent.isNumber() || exponent.value() % 1 != 0 || Math.abs(exponent.value()) > HIGHEST_POWER) {
            return unknown(Expr.of(Op.POW, write(base), exponent));
        }
        return Collections.nCopies((int) Math.abs(exponent.value()), exponent.value() < 0 ? reciprocal(base) : base)
                .stream()
                .reduce(Ratio.of(Polynomial.ONE), Ratio::times);
    }

    private Ratio unknown(Expr node) {
        if (!unknowns.contains(node)) {
            unknowns.add(node);
        }
        return Ratio.of(Polynomial.unknown(unknowns.indexOf(node)));
    }

    /** A number with all the digits of a double is mostly a small fraction that was worked out, such as 1/14. */
    private static BigFraction exact(double value) {
        if (!Double.isFinite(value)) {
            throw new Polynomial.TooLarge();
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        if (decimal.precision() > 14 && Math.abs(value) > 1e-4 && Math.abs(value) < 1e4) {
            for (long below = 1; below <= 10_000; below++) {
                long above = Math.round(value * below);
                if (Math.abs((double) above / below - value) <= 2 * Math.ulp(value)) {
                    return new BigFraction(above, below);
                }
            }
        }
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
    }

    private Expr write(Ratio ratio) {
        if (ratio.above().isZero()) {
            return Expr.ZERO;
        }
        Polynomial above = ratio.above();
        List<Expr> below = new ArrayList<>();
        for (Polynomial factor : ratio.below()) {
            BigFraction scale = commonNumber(factor).reciprocal();
            below.add(sum(factor.times(scale)));
            above = above.times(scale);
        }
        Polynomial common = above.commonPowers().times(commonNumber(above));
        Expr factored = product(common, sum(above.times(common.overLeading())), below);
        Expr expanded = product(Polynomial.ONE, sum(above), below);
        return length(expanded) < length(factored) ? expanded : factored;
    }

    /** The size of the smallest coefficient if all others are short multiples of it, with the first term's sign. */
    private static BigFraction commonNumber(Polynomial polynomial) {
        Collection<BigFraction> all = polynomial.terms().values();
        BigFraction least = all.stream()
                .map(BigFraction::abs)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigFraction size = all.stream().allMatch(c -> isShort(c.divide(least))) ? least : BigFraction.ONE;
        return all.iterator().next().signum() < 0 ? size.negate() : size;
    }

    private Expr sum(Polynomial polynomial) {
        Expr sum = Expr.ZERO;
        for (Map.Entry<List<Integer>, BigFraction> entry : polynomial.terms().entrySet()) {
            boolean subtract = !sum.is(0) && entry.getValue().signum() < 0;
            Polynomial term =
                    Polynomial.term(entry.getKey(), subtract ? entry.getValue().abs() : entry.getValue());
            Expr written = product(term, Expr.ONE, List.of());
            sum = sum.is(0) ? written : Expr.of(subtract ? Op.SUB : Op.ADD, sum, written);
        }
        return sum;
    }

    /** A single term times a factor, over other factors. */
    private Expr product(Polynomial term, Expr factor, List<Expr> divisors) {
        BigFraction size = term.leadingCoefficient().abs();
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        if (isShort(size)) {
            above.add(number(size));
        } else if (isShort(size.reciprocal())) {
            below.add(number(size.reciprocal()));
        } else if (size.getNumerator().max(size.getDenominator()).compareTo(BigInteger.TEN.pow(7)) < 0) {
            above.add(Expr.number(size.getNumerator().doubleValue()));
            below.add(Expr.number(size.getDenominator().doubleValue()));
        } else {
            above.add(number(size));
        }
        List<Integer> powers = term.terms().lastKey();
        for (int i = 0; i < powers.size(); i++) {
            int power = Math.abs(powers.get(i));
            if (power > 0) {
                Expr base = unknowns.get(i);
                (powers.get(i) > 0 ? above : below).add(power == 1 ? base : Expr.of(Op.POW, base, Expr.number(power)));
            }
        }
        above.add(factor);
        below.addAll(divisors);
        Expr top = multiplied(above, term.leadingCoefficient().signum() < 0);
        Expr bottom = multiplied(below, false);
        return bottom.is(1) ? top : Expr.of(Op.DIV, top, bottom);
    }

    private static Expr multiplied(List<Expr> factors, boolean negative) {
        List<Expr> kept = new ArrayList<>(factors);
        kept.removeIf(factor -> factor.is(1));
        if (kept.isEmpty()) {
            kept.add(Expr.ONE);
        }
        kept.set(0, negative ? kept.get(0).negate() : kept.get(0));
        return kept.stream().reduce((a, b) -> Expr.of(Op.MUL, a, b)).orElseThrow();
    }

    private static BigDecimal decimal(BigFraction fraction) {
        return new BigDecimal(fraction.getNumerator())
                .divide(new BigDecimal(fraction.getDenominator()), MathContext.DECIMAL128)
                .stripTrailingZeros();
    }

    private static boolean isShort(BigFraction fraction) {
        return decimal(fraction).precision() <= SHORT;
    }

    private static Expr number(BigFraction fraction) {
        return Expr.number(decimal(fraction).doubleValue());
    }
}
