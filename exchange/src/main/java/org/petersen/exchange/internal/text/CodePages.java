package org.petersen.exchange.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Guesses the code page of a text that is not Unicode. Ids and numbers are ASCII in all of them, so a wrong guess can
 * spoil a description, or have a unit refused, but changes no number.
 */
final class CodePages {
    private static final String WESTERN = "windows-1252";
    /** The signs of degC, m3 and ug, where Windows would have letters that make no sense. */
    private static final Pattern DOS = Pattern.compile("\\xF8C\\b|(?<![a-z])m\\xFC(?![a-z])|(?<![A-Za-z])\\xE6g/");

    private static final Pattern MAC = Pattern.compile("\\xA1C\\b");
    /** Accented letters stand alone or in pairs, and the words of other scripts in runs. */
    private static final Pattern RUN = Pattern.compile("[\\x80-\\xFF]{4}");

    private CodePages() {}

    static Charset guess(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        String name = RUN.matcher(raw).find()
                ? script(bytes, raw)
                : DOS.matcher(raw).find() ? "IBM850" : MAC.matcher(raw).find() ? "x-MacRoman" : WESTERN;
        return Charset.forName(Charset.isSupported(name) ? name : WESTERN);
    }

    private static String script(byte[] bytes, String raw) {
        double high = count(raw, 0x80, 0xFF);
        if (count(raw, 0xC0, 0xFF) > 0.9 * high && count(raw, 0xE0, 0xFF) > 0.6 * high) {
            return "windows-1251";
        }
        if (count(raw, 0x81, 0x9F) > 0.3 * high && fits(bytes, "windows-31j")) {
            return "windows-31j";
        }
        // The syllables of Hangul begin with the bytes B0 to C8, and Chinese signs with any up to F7.
        long pairs = Pattern.compile("[\\x80-\\xFF].")
                .matcher(raw)
                .results()
                .filter(pair -> raw.charAt(pair.start()) <= 0xC8)
                .count();
        if (2 * pairs > 0.95 * high && fits(bytes, "x-windows-949")) {
            return "x-windows-949";
        }
        return fits(bytes, "GBK") ? "GBK" : WESTERN;
    }

    private static long count(String raw, int lowest, int highest) {
        return raw.chars().filter(sign -> sign >= lowest && sign <= highest).count();
    }

    /** The last sign may be cut in two. */
    private static boolean fits(byte[] bytes, String charset) {
        if (!Charset.isSupported(charset)) {
            return false;
        }
        String text = new String(bytes, Charset.forName(charset));
        int spoilt = text.indexOf('\uFFFD');
        return spoilt < 0 || spoilt == text.length() - 1;
    }
}
