package org.petersen.exchange.internal.matrix;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;

/** What a cell looks like, before anything is known of its table. */
final class Looks {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_,.']*");
    private static final Pattern SYMBOL = Pattern.compile(
            "\\p{L}[\\p{L}\\p{M}\\p{N}_,.']*+(?:-[NPCS])?(?:\\^?\\(?\\d?[+-]{1,3}\\d?\\)?|\\([A-Za-z0-9]{1,4}\\)\\w*)?");
    private static final Pattern BY_CONVENTION = Pattern.compile("[SX](?:_.+|[A-Z0-9].*)");
    private static final Pattern WORDS = Pattern.compile(
            "(?<![\\p{L}\\p{N}_])\\p{L}{3,}[,.:]? +[\\p{L}\\d(]|[\\p{L}\\d.] +\\p{L}{3,}(?![\\p{L}\\p{N}_(])");
    private static final Pattern UNIT =
            Pattern.compile("(?i)\\[.*\\]|\\(?(?:[mkµμu]?(?:g|mole?|eq)|m\\^?\\(?3|1(?= ?/)|cells)"
                    + "(?![a-z]*_)[^/]{0,12}(?:/ ?\\(?|[ .*])(?:m\\^?\\(?-?3|m?l|d|day|h|hour|[mk]?g|k?mol)(?![a-z]*_).{0,16}"
                    + "|(?:d|h|day)\\^?\\(?-1\\)?|°C|degC");
    private static final Pattern NOTHING = Pattern.compile("-{0,3}|\\.|\\*");

    private static final Pattern UNAVAILABLE = Pattern.compile("(?i:n/a|n\\. ?[ad]\\.?|k\\. ?a\\.?|tbd)|NA");
    private static final Pattern LABEL = Pattern.compile("(\\d+[a-z]?[.):]? +)?\\p{L}[^*/^+]*");
    private static final Pattern MINUS = Pattern.compile("(?s)=?[( ]*-.+");

    private Looks() {}

    /** Blank, or the dash or dot that some put in an empty cell. */
    static boolean empty(Cell cell) {
        return !cell.isLive() && NOTHING.matcher(Spelling.plain(cell.text())).matches();
    }

    /** Words for "not available", which would pass for a name or a quotient. */
    static boolean unavailable(Cell cell) {
        return !cell.isLive() && UNAVAILABLE.matcher(cell.text()).matches();
    }

    static boolean number(Cell cell) {
        return Spelling.isNumber(cell.text());
    }

    static boolean symbol(String text) {
        return text.length() <= 60 && SYMBOL.matcher(Spelling.plain(text)).matches();
    }

    /** Named as soluble and particulate components usually are. */
    static boolean conventional(String id) {
        return BY_CONVENTION.matcher(id).matches();
    }

    static boolean prose(Cell cell) {
        return !cell.isLive() && WORDS.matcher(cell.text()).find();
    }

    static boolean unit(Cell cell) {
        return !cell.isLive() && UNIT.matcher(Spelling.plain(cell.text())).matches();
    }

    /** A name or some words, and no arithmetic. */
    static boolean label(Cell cell) {
        String text = Spelling.plain(cell.text());
        return !number(cell)
                && !negative(cell)
                && (prose(cell) || LABEL.matcher(text).matches());
    }

    static boolean formula(Cell cell) {
        return !empty(cell) && (cell.isLive() || (!prose(cell) && !unit(cell)));
    }

    /** A formula that is more than a name, and so cannot be a heading. */
    static boolean arithmetic(Cell cell) {
        return formula(cell) && (number(cell) || negative(cell) || !label(cell));
    }

    /** The sign of a matrix: something is consumed, or left to be solved. */
    static boolean negative(Cell cell) {
        return !empty(cell)
                && (cell.text().equals("?")
                        || cell.formula().startsWith("-")
                        || MINUS.matcher(Spelling.plain(cell.text())).matches());
    }

    /** The ids of the names in a cell, without reading it as a formula. */
    static Set<String> names(Cell cell) {
        return NAME.matcher(cell.isLive() ? cell.formula() : Spelling.plain(cell.text()))
                .results()
                .flatMap(match -> Stream.concat(
                        Stream.of(match.group()), Arrays.stream(match.group().split(",", -1))))
                .map(Spelling::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether most of some cells, of which there must be one, pass a test. */
    static boolean mostly(Collection<Cell> cells, Predicate<Cell> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** 1, 2, 3, or 1a, 1b, 2. */
    static boolean numbering(List<Cell> cells) {
        int last = -1;
        int rises = 0;
        for (Cell cell : cells) {
            if (!cell.text().matches("\\d{1,3}[a-z]?\\.?")) {
                return false;
            }
            int number = Integer.parseInt(cell.text().replaceAll("\\D", ""));
            if (last >= 0
                    && number != last + 1
                    && !(number == last && cell.text().matches(".*[a-z].*"))) {
                return false;
            }
            rises += last >= 0 ? 1 : 0;
            last = number;
        }
        return rises > 0;
    }
}
