package org.petersen.exchange.internal.text;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Numbers;

/** Reads the numbers of one table, and sees whether its points and commas can be mistaken. */
public final class Decimals {
    private static final Pattern THOUSANDS = Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern FORTRAN = Pattern.compile("(?<=\\d)[dD](?=[+-]\\d+$)");
    private static final int LONGEST = 400;
    /** So many digits are a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS + 1).toArray();

    private final String source;
    private final char delimiter;
    private final Sign point = new Sign();
    private final Sign comma = new Sign();

    public Decimals(String source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
    }

    /** Where a sign was first seen, where it could first be a separator of thousands, and whether it ever could not. */
    private static final class Sign {
        @Nullable
        String first;

        @Nullable
        String doubtful;

        boolean decimal;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** The number in a cell, or NaN. */
    public double read(String cell, long line) {
        double value = plain(cell);
        String bare = cell;
        if (Double.isNaN(value)) {
            bare = respelled(cell);
            value = parse(bare);
        }
        Sign sign = bare.indexOf('.') >= 0 ? point : bare.indexOf(',') >= 0 ? comma : null;
        if (sign != null && !Double.isNaN(value) && (!sign.decimal || sign.doubtful == null)) {
            int cut = bare.length() - 4;
            boolean doubtful =
                    cut > 0 && bare.charAt(cut) < '0' && THOUSANDS.matcher(bare).matches();
            sign.decimal |= !doubtful;
            if (sign.first == null || (doubtful && sign.doubtful == null)) {
                String place = "'" + cell + "' in line " + line;
                sign.first = sign.first == null ? place : sign.first;
                sign.doubtful = doubtful ? place : null;
            }
        }
        return value;
    }

    /** Refuses a table in which a sign may separate thousands, which would make a number a thousand times too small. */
    public void requireUnambiguous() {
        String advice = " Save the table with one decimal sign and no separators of thousands.";
        if (point.first != null && comma.first != null && (point.doubtful != null || comma.doubtful != null)) {
            throw new InputException(source + ": it has both " + Objects.requireNonNullElse(point.doubtful, point.first)
                    + " and " + Objects.requireNonNullElse(comma.doubtful, comma.first) + "." + advice);
        }
        Sign unusual = delimiter == ';' ? point : comma;
        if (unusual.first != null && !unusual.decimal) {
            throw new InputException(source + ": " + unusual.first + " may be a fraction or thousands." + advice);
        }
    }

    /** With either decimal sign. */
    static double parse(String cell) {
        double value = plain(cell);
        return Double.isNaN(value)
                ? Numbers.parse(respelled(cell).replace(',', '.')).orElse(Double.NaN)
                : value;
    }

    /** In ASCII, and without separators of thousands where they can be nothing else. */
    private static String respelled(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0)) || isOrdinary(cell)) {
            return cell;
        }
        // Only digits and signs of full width: a superscript must not become a digit.
        boolean wide = cell.chars().allMatch(sign -> sign < 0x80 || sign > 0xFF00);
        String ascii = (wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell).replace('\u2212', '-');
        Matcher grouped = GROUPED.matcher(ascii);
        return grouped.matches() && !THOUSANDS.matcher(ascii).matches()
                ? ascii.replace(grouped.group(1), "")
                : FORTRAN.matcher(ascii).replaceFirst("e");
    }

    private static boolean isOrdinary(String cell) {
        int signs = 0;
        for (int i = 0; i < cell.length(); i++) {
            char sign = cell.charAt(i);
            if (sign == '.' || sign == ',') {
                signs++;
            } else if ((sign < '0' || sign > '9') && "eE+-".indexOf(sign) < 0) {
                return false;
            }
        }
        return signs <= 1;
    }

    /** The quick way for a short number without an exponent, or NaN. One division of exact values rounds correctly. */
    private static double plain(String cell) {
        int length = cell.length();
        boolean negative = length > 0 && cell.charAt(0) == '-';
        long whole = 0;
        int digits = 0;
        int separator = -1;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char sign = cell.charAt(i);
            if (sign >= '0' && sign <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (sign - '0');
                digits++;
            } else if ((sign == '.' || sign == ',') && separator < 0) {
                separator = i;
            } else {
                return Double.NaN;
            }
        }
        double value = digits == 0 ? Double.NaN : whole / TENS[separator < 0 ? 0 : length - separator - 1];
        return negative ? -value : value;
    }
}
