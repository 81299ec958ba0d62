package org.petersen.sbml.internal.archive;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.system.TimeSeries;

/** A table of results in an archive, with a quantity in each column or, as BioSimulators writes it, in each row. */
final class StoredTable {
    private static final Pattern CELL = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
    /** Results are often stored with six digits. */
    private static final double SAME_TIME = 1e-5;
    /** A column that is all below this is rounding noise. */
    private static final double NOISE = 1e-12;

    private final String entry;
    private final List<List<String>> columns = new ArrayList<>();
    private final boolean decimalComma;

    StoredTable(String entry, byte[] content) {
        this.entry = entry;
        requireSmall(content);
        boolean wide = content.length > 1 && (content[0] & 0xfe) == 0xfe;
        List<String> lines = new String(content, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .lines()
                .filter(line -> !line.matches("[\\s,;]*"))
                .toList();
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        char separator = last.contains("\t") ? '\t' : last.contains(";") ? ';' : ',';
        decimalComma = separator != ',';
        int width = cells(last, separator).size();
        List<List<String>> rows = lines.stream()
                .map(line -> cells(line, separator))
                .dropWhile(row -> row.size() < width)
                .toList();
        if (width > 1
                && Double.isNaN(number(rows.get(rows.size() - 1).get(0)))
                && rows.get(0).stream().skip(1).anyMatch(cell -> !Double.isNaN(number(cell)))) {
            columns.addAll(rows);
            return;
        }
        for (int i = 0; i < width && !rows.isEmpty(); i++) {
            int column = i;
            columns.add(rows.stream()
                    .map(row -> column < row.size() ? row.get(column) : "")
                    .toList());
        }
    }

    /** By the signs that can end a cell, since each cell takes far more memory than its text. */
    private static void requireSmall(byte[] content) {
        Limits.requireSize(content.length, Limits.STORED_RESULT_MEGABYTES, "it");
        long cells = IntStream.range(0, content.length)
                .filter(i -> ",;\t\r\n".indexOf(content[i]) >= 0)
                .count();
        if (cells > Limits.STORED_RESULT_CELLS) {
            throw new InputException("it has more than " + Limits.STORED_RESULT_CELLS + " cells.");
        }
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        Matcher quoted = CELL.matcher(line);
        for (int start = 0; start <= line.length(); ) {
            boolean inQuotes = quoted.region(start, line.length()).lookingAt();
            int next = line.indexOf(separator, inQuotes ? quoted.end() : start);
            int end = next < 0 ? line.length() : next;
            cells.add((inQuotes ? quoted.group(1).replace("\"\"", "\"") : line.substring(start, end)).strip());
            start = end + 1;
        }
        return cells;
    }

    private double number(String cell) {
        if (cell.matches("(?i)[+-]?inf(inity)?")) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Numbers.parse(decimalComma ? cell.replace(',', '.') : cell).orElse(Double.NaN);
    }

    /** Takes a column out, so that two of one heading are matched in their order. */
    private Optional<double[]> take(List<List<String>> left, Predicate<String> heading) {
        Optional<List<String>> column =
                left.stream().filter(cells -> heading.test(cells.get(0))).findFirst();
        column.ifPresent(left::remove);
        return column.map(
                cells -> cells.stream().skip(1).mapToDouble(this::number).toArray());
    }

    boolean shares(OutputTable table) {
        return columns.stream()
                .anyMatch(cells -> table.spellings().values().stream().anyMatch(names -> names.contains(cells.get(0))));
    }

    /** The greatest difference in any column, as a share of the greatest stored magnitude in that column. */
    ArchiveRun.Deviation compare(OutputTable table, Collection<String> warnings) {
        TimeSeries series = table.series();
        List<List<String>> left = new ArrayList<>(columns);
        take(left, heading -> heading.matches("(?i)#?\\s*time")).ifPresent(times -> requireSame(times, series));
        ArchiveRun.Deviation worst = null;
        List<String> missing = new ArrayList<>();
        for (String name : series.names()) {
            Optional<double[]> stored = Optional.empty();
            for (String spelling : Ordered.get(table.spellings(), name)) {
                stored = stored.or(() -> take(left, spelling::equals));
            }
            if (stored.isEmpty()) {
                missing.add(name);
                continue;
            }
            ArchiveRun.Deviation found = deviation(series, name, stored.get());
            worst = worst == null || found.relative() > worst.relative() ? found : worst;
        }
        if (worst == null) {
            throw new InputException("it has none of the columns of '" + table.id() + "'.");
        }
        if (!missing.isEmpty()) {
            warnings.add(entry + " has no stored results for " + String.join(", ", missing) + ".");
        }
        return worst;
    }

    private static void requireSame(double[] times, TimeSeries series) {
        requireRows(times, series);
        double slack = SAME_TIME * Math.max(Math.abs(series.time(0)), Math.abs(series.time(series.rows() - 1)));
        for (int row = 0; row < times.length; row++) {
            if (!(Math.abs(times[row] - series.time(row)) <= slack)) {
                throw new InputException("it has the time " + Numbers.rounded(times[row]) + " where the simulation has "
                        + Numbers.rounded(series.time(row)) + ".");
            }
        }
    }

    private static void requireRows(double[] stored, TimeSeries series) {
        if (stored.length != series.rows()) {
            throw new InputException("it has " + stored.length + " rows, and the simulation " + series.rows() + ".");
        }
    }

    private ArchiveRun.Deviation deviation(TimeSeries series, String name, double[] stored) {
        requireRows(stored, series);
        double scale =
                Arrays.stream(stored).filter(Double::isFinite).map(Math::abs).reduce(NOISE, Math::max);
        double[] computed = series.column(name);
        double greatest = 0;
        int at = 0;
        for (int row = 0; row < stored.length; row++) {
            double difference =
                    Double.compare(stored[row], computed[row]) == 0 ? 0 : Math.abs(stored[row] - computed[row]);
            difference = Double.isNaN(difference) ? Double.POSITIVE_INFINITY : difference;
            if (difference > greatest) {
                greatest = difference;
                at = row;
            }
        }
        return new ArchiveRun.Deviation(entry, greatest / scale, name, series.time(at), computed[at], stored[at]);
    }
}
