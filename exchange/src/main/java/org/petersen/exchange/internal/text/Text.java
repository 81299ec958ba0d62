package org.petersen.exchange.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.petersen.InputException;

/** A file's bytes as text, in whichever of the usual encodings it was saved. Every reader of tables and JSON uses it. */
public final class Text {
    /** The longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private static final int SAMPLED_BYTES = 1 << 18;

    private final byte[] bytes;
    private final int start;
    private final Charset charset;

    Text(byte[] bytes, String source) {
        ByteOrderMark mark = MARKS.stream()
                .filter(known -> bytes.length >= known.length()
                        && Arrays.equals(bytes, 0, known.length(), known.getBytes(), 0, known.length()))
                .findFirst()
                .orElse(null);
        this.bytes = bytes;
        this.start = mark == null ? 0 : mark.length();
        this.charset = mark == null ? unmarked(bytes) : Charset.forName(mark.getCharsetName());
        if (beginning().indexOf('\0') >= 0) {
            throw new InputException(source + ": this is not a text file. Save it as text, a table as CSV.");
        }
    }

    public static String decode(byte[] bytes, String source) {
        String text = new Text(bytes, source).upTo(bytes.length);
        // Old DOS programs end a file with Ctrl-Z.
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    /** For a text that may be too long to be held twice. */
    Reader open() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    /** Enough to tell its form from. */
    String beginning() {
        return upTo(Math.min(bytes.length, SAMPLED_BYTES));
    }

    /** False if this ASCII sign is surely not in it. */
    boolean mayHave(char sign) {
        for (byte next : bytes) {
            if (next == sign) {
                return true;
            }
        }
        return false;
    }

    private String upTo(int end) {
        return new String(bytes, start, end - start, charset);
    }

    private static Charset unmarked(byte[] bytes) {
        if (bytes.length >= 4
                && (bytes[0] == 0) != (bytes[1] == 0)
                && (bytes[0] == 0) == (bytes[2] == 0)
                && (bytes[1] == 0) == (bytes[3] == 0)) {
            return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        int first = 0;
        while (first < bytes.length && bytes[first] >= 0) {
            first++;
        }
        if (first == bytes.length || isUtf8(bytes, first)) {
            return StandardCharsets.UTF_8;
        }
        int from = Math.max(0, first - 1);
        return CodePages.guess(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + SAMPLED_BYTES)));
    }

    /** One stray byte among good UTF-8 does not make it a code page. */
    private static boolean isUtf8(byte[] bytes, int from) {
        long good = 0;
        long spoilt = 0;
        char[] signs = new char[1 << 13];
        try (Reader in = new InputStreamReader(
                new ByteArrayInputStream(bytes, from, bytes.length - from), StandardCharsets.UTF_8)) {
            for (int read = in.read(signs); read > 0; read = in.read(signs)) {
                for (int i = 0; i < read; i++) {
                    spoilt += signs[i] == '\uFFFD' ? 1 : 0;
                    good += signs[i] > 0x7f && signs[i] != '\uFFFD' ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Chinese and Korean code pages pass for UTF-8 in about one sign of four.
        return spoilt <= good;
    }
}
