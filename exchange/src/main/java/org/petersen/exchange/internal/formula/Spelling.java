package org.petersen.exchange.internal.formula;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The many ways to type one sign or name. */
public final class Spelling {
    private static final Pattern RAISED = Pattern.compile("[⁺⁻⁰¹²³⁴-⁹ⁿ]+");
    private static final Pattern LOWERED = Pattern.compile("_\\{([^{}]*)\\}");
    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern TIMES = Pattern.compile("[×·∙⋅∗•✕]");
    private static final Pattern OVER = Pattern.compile("[÷⁄∕]");
    private static final Pattern VULGAR = Pattern.compile("(?<!\\d)[¼-¾⅐-⅞]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern NUMBER = Pattern.compile("[+-]? ?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d+)?%?");
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SEPARATORS = Pattern.compile("(?:(?<!_)_++)?+[^\\p{L}\\p{N}_]++_*+");
    private static final Pattern ENDS = Pattern.compile("^_|_$");

    private Spelling() {}

    /** The text with ASCII signs for minus, times, over and powers. */
    public static String plain(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        // A copied equation has the invisible sign U+2062 between its factors.
        String signs = RAISED.matcher(text.replace('\u2062', '*')).replaceAll("^($0)");
        // A mixed number such as 1½ must not become 11/2.
        signs = VULGAR.matcher(signs).replaceAll("($0)").replaceAll("(?<=\\d)[¼-¾⅐-⅞]", " $0");
        signs = Normalizer.normalize(INVISIBLE.matcher(signs).replaceAll(""), Normalizer.Form.NFKC);
        signs = TIMES.matcher(DASHES.matcher(signs).replaceAll("-")).replaceAll("*");
        signs = LOWERED.matcher(OVER.matcher(signs).replaceAll("/")).replaceAll("_$1");
        return signs.replace("≤", "<=").replace("≥", ">=").replace("≠", "!=").strip();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || text.charAt(i) == '{') {
                return false;
            }
        }
        return true;
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(plain(text)).matches();
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** A name in the letters that every format allows: {@code μ_H} is {@code mu_H}, {@code K_O,H} is {@code K_O_H}. */
    public static String id(String name) {
        if (isId(name)) {
            return name;
        }
        StringBuilder latin = new StringBuilder();
        ACCENTS.matcher(Normalizer.normalize(plain(name), Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("'", name.contains(" ") ? "" : "_prime")
                .codePoints()
                .forEach(c -> latin.append(latin(c)));
        String id = ENDS.matcher(SEPARATORS.matcher(latin).replaceAll("_")).replaceAll("");
        return id.isEmpty() || Character.isDigit(id.charAt(0)) ? "_" + id : id;
    }

    private static String latin(int letter) {
        if (letter < 128
                || !Character.isLetter(letter)
                || Character.UnicodeScript.of(letter) != Character.UnicodeScript.GREEK) {
            return Character.toString(letter);
        }
        String name = Character.getName(letter).replaceAll(".* ", "").replace("LAMDA", "LAMBDA");
        String lower = name.toLowerCase(Locale.ROOT);
        return Character.isUpperCase(letter) ? name.charAt(0) + lower.substring(1) : lower;
    }

    /** Without separators, but with its case: {@code K_H} and {@code k_H} are two things. */
    public static String joined(String name) {
        return id(name).replace("_", "");
    }
}
