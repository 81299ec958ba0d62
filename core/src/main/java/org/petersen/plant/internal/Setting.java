package org.petersen.plant.internal;

import static org.petersen.math.internal.Simplifier.build;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Unit;

/**
 * A value that a type of unit or block takes.
 *
 * @param standard its value where the plant gives none
 * @param required whether the plant must give one
 */
public record Setting(String key, String unit, Range range, OptionalDouble standard, boolean required) {
    /** The values that make sense. */
    public enum Range {
        ANY("any number"),
        NOT_NEGATIVE("at least 0"),
        POSITIVE("above 0"),
        FRACTION("between 0 and 1"),
        /** Positive, and the same at all times, since the equations have no term for its change. */
        SIZE("above 0"),
        /** A number that shapes the equations themselves. */
        COUNT("a whole number from 1 to 200"),
        /** A number of lags, which shapes the equations too. */
        ORDER("a whole number from 0 to 200"),
        STATE("a whole number from 1 to 7");

        private final String words;

        Range(String words) {
            this.words = words;
        }

        Expr violatedBy(Expr value) {
            return switch (this) {
                case ANY -> Expr.ZERO;
                case NOT_NEGATIVE -> build(Op.LT, value, Expr.ZERO);
                case POSITIVE, SIZE -> build(Op.LE, value, Expr.ZERO);
                case FRACTION -> build(Op.OR, build(Op.LT, value, Expr.ZERO), build(Op.GT, value, Expr.ONE));
                case COUNT -> notWhole(value, 1, 200);
                case ORDER -> notWhole(value, 0, 200);
                case STATE -> notWhole(value, 1, 7);
            };
        }

        boolean shapesEquations() {
            return this == COUNT || this == ORDER;
        }

        private static Expr notWhole(Expr value, int least, int most) {
            return build(
                    Op.NE, value, build(Op.FLOOR, value).max(Expr.number(least)).min(Expr.number(most)));
        }

        @Override
        public String toString() {
            return words;
        }
    }

    static Setting required(String key, String unit, Range range) {
        return new Setting(key, unit, range, OptionalDouble.empty(), true);
    }

    static Setting optional(String key, String unit, Range range) {
        return new Setting(key, unit, range, OptionalDouble.empty(), false);
    }

    static Setting standard(String key, String unit, Range range, double value) {
        return new Setting(key, unit, range, OptionalDouble.of(value), false);
    }

    /** What is wrong with a value, as far as that can be told without a run. */
    public Optional<String> fault(Expr value) {
        boolean wrong = value.isNumber()
                ? !Double.isFinite(value.value()) || range.violatedBy(value).is(1)
                : range.shapesEquations();
        String negative = value.isNumber() && value.value() < 0 ? "negative, " : "";
        return wrong
                ? Optional.of("'" + key + "' is " + negative + value + ", but must be " + range + ".")
                : Optional.empty();
    }

    /** Its value in a unit, if it has one. */
    Optional<Expr> in(Unit owner) {
        return in(owner.settings());
    }

    Optional<Expr> in(Map<String, Expr> settings) {
        Expr given = settings.get(key);
        return given != null || standard.isEmpty()
                ? Optional.ofNullable(given)
                : Optional.of(Expr.number(standard.getAsDouble()));
    }
}
