package org.petersen.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers as text, the same under every locale. */
public final class Numbers {
    private Numbers() {}

    /** Text that reads back as the same double: {@code 2}, {@code 0.67}, {@code 1e-70}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value), -5, 15) : Double.toString(value);
    }

    /** For people: at most so many significant digits, though a whole part is never cut short. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        int whole = decimal.precision() - decimal.scale();
        return text(decimal.round(new MathContext(whole <= 9 ? Math.max(digits, whole) : digits)), -4, 9);
    }

    /** For messages: six significant digits. */
    public static String rounded(double value) {
        return rounded(value, 6);
    }

    /** A finite number in decimal notation. {@link Double#parseDouble} alone would also take {@code 1d} and NaN. */
    public static OptionalDouble parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if ((sign < '0' || sign > '9') && ".eE+-".indexOf(sign) < 0) {
                return OptionalDouble.empty();
            }
        }
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    private static String text(BigDecimal value, int lowestPlain, int highestPlain) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= lowestPlain && exponent <= highestPlain) {
            return bare.toPlainString();
        }
        return bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
