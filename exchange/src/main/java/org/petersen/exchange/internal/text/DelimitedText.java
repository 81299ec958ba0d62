package org.petersen.exchange.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.petersen.InputException;
import org.petersen.internal.Limits;

/** Rows of cells between commas, semicolons, tabs, bars or blanks, whichever the text uses. */
public final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final int SAMPLED_LINES = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern TAB = Pattern.compile("(?<![,;\t])\t++(?![,;])");

    private final String source;
    private final Supplier<Reader> text;
    private final boolean quoted;
    private final char delimiter;

    public DelimitedText(byte[] content, String source) {
        Text decoded = new Text(content, source);
        this.source = source;
        this.text = decoded::open;
        this.quoted = decoded.mayHave('"');
        this.delimiter = delimiter(decoded.beginning());
    }

    public DelimitedText(String text, char delimiter, String source) {
        this.source = source;
        this.text = () -> new StringReader(text);
        this.quoted = text.indexOf('"') >= 0;
        this.delimiter = delimiter;
    }

    /**
     * A row that is not empty, with its cells trimmed and the empty ones at its end left off.
     *
     * @param written how many cells it has with those
     */
    public record Row(long line, List<String> cells, int written) {
        /** A row of a sheet, which cannot be cut short. */
        public Row(long line, List<String> cells) {
            this(line, cells, Integer.MAX_VALUE);
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** A blank stands for any run of white space. */
    public char delimiter() {
        return delimiter;
    }

    public void forEach(Consumer<Row> action) {
        Rows rows = new Rows(action);
        try (rows) {
            if (quoted && delimiter != ' ') {
                readQuoted(rows);
                return;
            }
            // Plain text takes half the time without a CSV parser, which counts for an influent of years.
            BufferedReader lines = new BufferedReader(rows);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                rows.emit(rows.line + 1, delimiter == ' ' ? words(line) : cells(line));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(rows.next() + ": a quotation mark is never closed. Close or remove it.", e);
        }
    }

    private void readQuoted(Rows rows) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(rows, format)) {
            for (CSVRecord record : parser) {
                rows.emit(parser.getCurrentLineNumber(), Arrays.asList(record.values()));
            }
        }
    }

    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>(32);
        int from = 0;
        for (int to = line.indexOf(delimiter); to >= 0; to = line.indexOf(delimiter, from)) {
            cells.add(line.substring(from, to));
            from = to + 1;
        }
        cells.add(line.substring(from));
        return cells;
    }

    /** Blanks within quotation marks or brackets do not separate, and a unit in brackets stays with its name. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>(32);
        int from = 0;
        while (from < line.length()) {
            char first = line.charAt(from);
            int to = isBlank(first) ? from + 1 : endOfWord(line, from);
            if (first == '"' && to - from > 1 && line.charAt(to - 1) == '"') {
                words.add(line.substring(from + 1, to - 1));
            } else if ((first == '(' || first == '[') && !words.isEmpty() && isName(words.get(words.size() - 1))) {
                words.add(words.remove(words.size() - 1) + " " + line.substring(from, to));
            } else if (!isBlank(first)) {
                words.add(line.substring(from, to));
            }
            from = to;
        }
        return words;
    }

    private static boolean isName(String word) {
        return !word.isEmpty() && Character.isLetter(word.charAt(0)) && word.indexOf(' ') < 0;
    }

    private static int endOfWord(String line, int from) {
        boolean inQuotes = false;
        int brackets = 0;
        int to = from;
        for (; to < line.length() && (inQuotes || brackets > 0 || !isBlank(line.charAt(to))); to++) {
            char sign = line.charAt(to);
            inQuotes ^= sign == '"';
            brackets += sign == '(' || sign == '[' ? 1 : sign == ')' || sign == ']' ? -1 : 0;
        }
        return to;
    }

    /** With the no-break spaces, and the byte-order mark that files have inside when they were joined. */
    private static boolean isBlank(char sign) {
        return sign <= ' ' || (sign >= 0xA0 && (Character.isSpaceChar(sign) || sign == '\uFEFF'));
    }

    public static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to).replace('\u00a0', ' ').replace('\u202f', ' ');
    }

    /** Hands on the text and then its rows, and sees that no row grows without end. */
    private final class Rows extends ProxyReader {
        private final Consumer<Row> action;
        private long line;
        private long signs;

        Rows(Consumer<Row> action) {
            super(text.get());
            this.action = action;
        }

        String next() {
            return source + ", line " + (line + 1);
        }

        @Override
        protected void afterRead(int more) {
            signs += Math.max(0, more);
            if (signs > Limits.ROW_CHARACTERS) {
                throw new InputException(next() + ": the row has more than " + Limits.ROW_CHARACTERS
                        + " characters, the most that Petersen reads. Check its line ends and quotation marks.");
            }
        }

        void emit(long number, List<String> cells) {
            if (cells.size() > Limits.TABLE_COLUMNS) {
                throw new InputException(next() + ": the row has more than " + Limits.TABLE_COLUMNS
                        + " cells, the most that Petersen reads. Give each sample a row of its own.");
            }
            line = number;
            signs = 0;
            int used = 0;
            for (int i = 0; i < cells.size(); i++) {
                cells.set(i, trimmed(cells.get(i)));
                used = cells.get(i).isEmpty() ? used : i + 1;
            }
            if (used > 0) {
                action.accept(
                        new Row(line, used < cells.size() ? List.copyOf(cells.subList(0, used)) : cells, cells.size()));
            }
        }
    }

    /** The comma comes last, since beside any other delimiter it is a decimal sign. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("%"))
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("x"))
                .toList();
        for (char candidate : DELIMITERS) {
            // A tab beside a comma or semicolon is padding.
            Pattern found = candidate == '\t' ? TAB : Pattern.compile(Pattern.quote(String.valueOf(candidate)));
            List<String> with = lines.stream()
                    .filter(line -> found.matcher(line.strip()).find())
                    .toList();
            if (2 * with.size() > lines.size() || (with.size() > 1 && with.contains(lines.get(lines.size() - 1)))) {
                return with.stream().skip(with.size() / 2).allMatch(line -> blanksSeparate(line, found))
                        ? ' '
                        : candidate;
            }
        }
        return ' ';
    }

    /** As in numbers with decimal commas between blanks, or between tabs and blanks at once. */
    private static boolean blanksSeparate(String line, Pattern candidate) {
        return Arrays.stream(BLANKS.split(line.strip()))
                        .allMatch(word -> !word.endsWith(",") && Decimals.isNumber(word))
                && BLANKS.matcher(line.strip()).find()
                && !Arrays.stream(candidate.split(line.strip()))
                        .allMatch(cell -> Decimals.isNumber(cell.strip())
                                && (candidate.equals(TAB) || !cell.strip().contains(" ")));
    }
}
