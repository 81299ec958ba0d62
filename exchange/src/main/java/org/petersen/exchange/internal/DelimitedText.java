package org.petersen.exchange.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.petersen.InputException;

/** Rows of cells between commas, semicolons, tabs, bars or blanks, whichever the text uses. */
public final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final int SAMPLED_LINES = 40;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final String source;
    private final String text;
    private final char delimiter;

    public DelimitedText(byte[] content, String source) {
        this.source = source;
        this.text = Text.decode(content, source);
        this.delimiter = delimiter(text);
    }

    public DelimitedText(String text, char delimiter, String source) {
        this.source = source;
        this.text = text;
        this.delimiter = delimiter;
    }

    /** A row that is not empty, with its cells trimmed and the empty ones at its end left off. */
    public record Row(long line, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** A blank stands for any run of white space. */
    public char delimiter() {
        return delimiter;
    }

    public void forEach(Consumer<Row> action) {
        if (delimiter == ' ') {
            long line = 0;
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                emit(++line, BLANKS.split(lines.next().strip(), -1), action);
            }
            return;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        long line = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                line = parser.getCurrentLineNumber();
                emit(line, record.values(), action);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source + ", line " + (line + 1) + ": a quotation mark is never closed. Close or remove it.", e);
        }
    }

    private static void emit(long line, String[] cells, Consumer<Row> action) {
        int used = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].replace('\u00a0', ' ').replace('\u202f', ' ').strip();
            used = cells[i].isEmpty() ? used : i + 1;
        }
        if (used > 0) {
            action.accept(new Row(line, Arrays.asList(cells).subList(0, used)));
        }
    }

    /** The comma comes last, since beside any other delimiter it is a decimal sign. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line.strip()).replaceAll(""))
                .toList();
        for (char candidate : DELIMITERS) {
            // A tab beside a comma or semicolon is padding.
            Pattern found = Pattern.compile(
                    candidate == '\t' ? "(?<![,;\t])\t+(?![,;\t])" : Pattern.quote(String.valueOf(candidate)));
            long with = lines.stream().filter(found.asPredicate()).count();
            if (2 * with > lines.size()
                    || (with > 1 && found.matcher(lines.get(lines.size() - 1)).find())) {
                return candidate;
            }
        }
        return ' ';
    }
}
