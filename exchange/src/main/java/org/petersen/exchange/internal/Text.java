package org.petersen.exchange.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.petersen.InputException;

/** Turns a file's bytes into text, in whichever of the usual encodings it was saved. */
public final class Text {
    /** The longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private Text() {}

    public static String decode(byte[] bytes, String source) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source + ": this is not a text file. Save it as text, a table as CSV.");
        }
        // Old DOS programs end a file with Ctrl-Z.
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    private static String decode(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            int length = mark.length();
            if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark.getBytes(), 0, length)) {
                return new String(bytes, length, bytes.length - length, Charset.forName(mark.getCharsetName()));
            }
        }
        if (bytes.length >= 4
                && (bytes[0] == 0) != (bytes[1] == 0)
                && (bytes[0] == 0) == (bytes[2] == 0)
                && (bytes[1] == 0) == (bytes[3] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        // Ids and numbers are ASCII, so a wrong guess at a code page can spoil only a description or a unit's sign.
        long spoilt = utf8.chars().filter(sign -> sign == '\uFFFD').count();
        // One stray byte among good UTF-8 does not make it a code page.
        return 2 * spoilt <= utf8.chars().filter(sign -> sign > 0x7f).count()
                ? utf8
                : new String(bytes, Charset.forName("windows-1252"));
    }
}
