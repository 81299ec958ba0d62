package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.petersen.internal.Numbers;
import org.petersen.math.Op;

/** Spellings that the languages share. */
final class Texts {
    /** Controls, line ends of any kind, marks that reorder text, and halves of characters. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}]+");

    private static final int WIDTH = 100;

    private Texts() {}

    /** A user's text on one line. */
    static String flat(String text) {
        return UNSEEN.matcher(text).replaceAll(" ").strip();
    }

    /** Breaks at spaces. */
    static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (text.length() - start > WIDTH) {
            int space = text.lastIndexOf(' ', start + WIDTH);
            int end = space > start ? space : text.indexOf(' ', start + WIDTH);
            if (end < 0) {
                break;
            }
            lines.add(text.substring(start, end));
            start = end + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    static String real(double value, String infinity, String notANumber) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? notANumber : (value < 0 ? "-" : "") + infinity;
        }
        String digits = Numbers.exact(value);
        return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
    }

    /** The templates define their own minimum and maximum, which pass NaN on. */
    static String function(Op op) {
        return switch (op) {
            case MIN -> "minimum";
            case MAX -> "maximum";
            default -> op.name().toLowerCase(Locale.ROOT);
        };
    }
}
