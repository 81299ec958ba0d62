package org.petersen.exchange.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Numbers;

/** Reads the numbers of one table, which has either decimal points or decimal commas, but never both. */
final class Decimals {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final String source;
    private final char delimiter;
    private final Sign point = new Sign();
    private final Sign comma = new Sign();

    Decimals(String source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
    }

    /** Where a sign was first seen, and whether it has stood where no separator of thousands could. */
    private static final class Sign {
        @Nullable
        String first;

        boolean decimal;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** The number in a cell, or NaN. */
    double read(String cell, long line) {
        double value = parse(cell);
        Sign sign = cell.indexOf('.') >= 0 ? point : cell.indexOf(',') >= 0 ? comma : null;
        if (sign != null && !sign.decimal && !Double.isNaN(value)) {
            sign.first = sign.first == null ? "'" + cell + "' in line " + line : sign.first;
            sign.decimal = !THOUSANDS.matcher(cell).matches();
        }
        return value;
    }

    /** Refuses a table in which a sign may separate thousands, which would make a number a thousand times too small. */
    void requireUnambiguous() {
        String advice = " Save the table with one decimal sign and no separators of thousands.";
        if (point.first != null && comma.first != null) {
            throw new InputException(source + ": it has both " + point.first + " and " + comma.first + "." + advice);
        }
        Sign unusual = delimiter == ';' ? point : comma;
        if (unusual.first != null && !unusual.decimal) {
            throw new InputException(source + ": " + unusual.first + " may be a fraction or thousands." + advice);
        }
    }

    private static double parse(String cell) {
        return Numbers.parse(cell.replace(',', '.').replace('\u2212', '-')).orElse(Double.NaN);
    }
}
