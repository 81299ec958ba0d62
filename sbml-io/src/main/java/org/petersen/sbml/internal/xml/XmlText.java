package org.petersen.sbml.internal.xml;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.InputException;

/**
 * The characters of an XML file. Editors and shells change a file's encoding and leave its declaration as it was, so the
 * bytes count for more than what is declared.
 *
 * @param warnings not empty if the encoding is a guess
 */
public record XmlText(String text, List<String> warnings) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNREADABLE = '\uFFFD';
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]{0,200}>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    public static XmlText of(byte[] content) {
        Optional<Charset> wide = wide(content);
        if (wide.isPresent()) {
            return tidy(strictly(content, wide.get()), List.of());
        }
        String text = new String(content, StandardCharsets.UTF_8);
        if (text.indexOf(UNREADABLE) < 0
                || decoded(content, StandardCharsets.UTF_8).isPresent()) {
            return tidy(text, List.of());
        }
        if (!text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
            throw new InputException(
                    text.startsWith("PK")
                            ? "this is a ZIP file, not XML. A COMBINE archive is read if it is not packed again, and ends in .omex."
                            : "this is not XML, nor any other kind of file that Petersen reads here.");
        }
        Optional<Charset> declared = declared(text);
        if (declared.isPresent() && !text.startsWith("\uFEFF")) {
            return tidy(strictly(content, declared.get()), List.of());
        }
        int line = firstUnreadable(text);
        if (text.chars().anyMatch(sign -> sign > 127 && sign != UNREADABLE)) {
            throw new InputException(
                    "line " + line + ": the text is not UTF-8 here, as it is elsewhere. Save the file as UTF-8.");
        }
        return tidy(
                strictly(content, WESTERN),
                List.of("The text is not UTF-8 in line " + line + ", and no other encoding is declared. It was read as"
                        + " Windows-1252. If names look wrong, save the file as UTF-8."));
    }

    /** By the byte-order mark, or by the zeros around the first character, which in XML is ASCII. */
    private static Optional<Charset> wide(byte[] content) {
        if (content.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(content).getInt();
        if (start >>> 16 == 0 || (start & 0xFFFF) == 0) {
            return Optional.of(Charset.forName(start >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (start >>> 16 == 0xFEFF || content[0] == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return start >>> 16 == 0xFFFE || content[1] == 0 ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    /** The legacy code page that is declared. What calls itself Latin-1 is Windows-1252, which has more signs. */
    private static Optional<Charset> declared(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        Matcher encoding = ENCODING.matcher(declaration.find() ? declaration.group() : "");
        if (!encoding.find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(encoding.group(1)))
                    .filter(charset -> !charset.name().contains("UTF") && !charset.equals(StandardCharsets.US_ASCII))
                    .map(charset -> charset.equals(StandardCharsets.ISO_8859_1) ? WESTERN : charset);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> decoded(byte[] content, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(content)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String strictly(byte[] content, Charset charset) {
        return decoded(content, charset)
                .orElseThrow(() -> new InputException("line " + firstUnreadable(new String(content, charset))
                        + ": this is not text in " + charset + ". If it is XML, save the file as UTF-8."));
    }

    private static int firstUnreadable(String text) {
        return (int) text.substring(0, text.indexOf(UNREADABLE) + 1).lines().count();
    }

    /** Drops marks at the start and the end, and a declaration that blank lines or a comment have pushed down. */
    private static XmlText tidy(String raw, List<String> warnings) {
        int from = 0;
        int to = raw.length();
        while (from < to && raw.charAt(from) == '\uFEFF') {
            from++;
        }
        while (from < to && raw.charAt(to - 1) <= ' ') {
            to--;
        }
        String text = raw.substring(from, to);
        Matcher declaration = DECLARATION.matcher(text);
        if (declaration.find() && declaration.start() > 0) {
            String before = text.substring(0, declaration.start()).replace("\uFEFF", "");
            if (before.isBlank()
                    || (before.strip().startsWith("<!--")
                            && before.strip().endsWith("-->")
                            && !before.contains("<![CDATA["))) {
                text = before + declaration.group().replaceAll("[^\r\n]", "") + text.substring(declaration.end());
            }
        }
        return new XmlText(text, warnings);
    }
}
