package org.petersen.sbml.internal.mathml;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.petersen.internal.Numbers;
import org.petersen.math.Op;

/** The names that SBML's formulas use. */
public final class MathMl {
    public static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";

    /** The name of the call that stands for the csymbol {@code delay}. No SBML id has a dot. */
    public static final String DELAY = "sbml.delay";

    /** The name of the call that stands for the csymbol {@code rateOf}. */
    public static final String RATE_OF = "sbml.rateOf";

    static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";

    /** As Level 3 defines it. */
    static final double AVOGADRO = 6.02214179e23;

    static final Map<String, Double> CONSTANTS = Map.of(
            "true",
            1.0,
            "false",
            0.0,
            "pi",
            Math.PI,
            "exponentiale",
            Math.E,
            "infinity",
            Double.POSITIVE_INFINITY,
            "notanumber",
            Double.NaN);

    private MathMl() {}

    /** The MathML element of an operation. */
    static String element(Op op) {
        return switch (op) {
            case ADD -> "plus";
            case SUB, NEG -> "minus";
            case MUL -> "times";
            case DIV -> "divide";
            case POW -> "power";
            case CEIL -> "ceiling";
            case SQRT -> "root";
            case LOG10 -> "log";
            case LE -> "leq";
            case GE -> "geq";
            case NE -> "neq";
            case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH ->
                "arc" + op.name().substring(1).toLowerCase(Locale.ROOT);
            default -> op.name().toLowerCase(Locale.ROOT);
        };
    }

    /** A number as SBML's attributes write it. */
    public static String number(double value) {
        return Double.isInfinite(value) ? value > 0 ? "INF" : "-INF" : Numbers.exact(value);
    }

    /** The same, or empty. */
    public static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "";
    }
}
