package org.petersen.exchange.internal.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.model.Label;

/** The times of a table's rows in days, from a column of numbers, of dates, or of dates and times of day. */
public final class Timeline {
    static final Label TIME = label("time", "times", "zeit", "tid", "tijd", "tiempo", "simtime", "elapsed time");
    private static final Label SHORT = label("t");
    /** Columns that are named after their unit. */
    private static final Set<String> SPANS = Set.of("day", "days", "hour", "hours", "minutes", "seconds");

    private static final double GAP = 2.5;
    private static final double HOUR = 1.0 / 24;

    /** Five minutes, counted in hours: the shortest step that is usual in a unit other than days. */
    private static final double DOUBTFUL_STEP = 0.08;

    /** Up to so many rows are mostly steps that somebody typed, days apart. */
    private static final int TYPED_ROWS = 10;

    private final Table table;
    private final double[] days;
    private final IntFunction<String> shown;
    private final List<String> notes;
    private final boolean stated;

    /** It is stated if the table says what its times are, and they are not merely taken as days. */
    Timeline(Table table, double[] days, IntFunction<String> shown, List<String> notes, boolean stated) {
        this.table = table;
        this.days = days;
        this.shown = shown;
        this.notes = notes;
        this.stated = stated;
    }

    private static Label label(String id, String... aliases) {
        return new Label(id, "", "d", "", List.of(aliases), Set.of());
    }

    /** The times, if columns among the free ones are known to hold them. Those are removed from the list. */
    public static Optional<Timeline> take(Table table, List<Column> free) {
        List<Column> numeric = free.stream().filter(Timeline::isNumeric).toList();
        Optional<Column> first = free.stream()
                .filter(column -> !column.header().isEmpty())
                .findFirst()
                .filter(column -> numeric.contains(column)
                        && isShort(column)
                        && (column.rises() || !column.units().isEmpty()));
        Optional<Timeline> found = named(table, free, numeric)
                .or(() -> first.filter(column -> column.name().startsWith("t")).map(column -> of(table, free, column)))
                .or(() -> DatedTimes.take(table, free))
                .or(() -> first.map(column -> of(table, free, column)))
                .or(() -> spans(table, free, numeric))
                // With no other time, a t is one wherever it stands, and one that goes back is reported as that.
                .or(() -> numeric.stream()
                        .filter(column -> isShort(column)
                                && (column.equals(free.get(0)) || (column.name().startsWith("t") && column.rises())))
                        .findFirst()
                        .map(column -> of(table, free, column)))
                .or(() -> free.stream()
                        .filter(column -> Table.meaning(column, List.of(TIME)).isPresent())
                        .findFirst()
                        .map(column -> of(table, free, column)));
        found.ifPresent(
                times -> free.removeIf(column -> Dates.isDate(column.text(0)) || Dates.isClock(column.text(0))));
        return found;
    }

    static boolean isNumeric(Column column) {
        return !Double.isNaN(column.value(0));
    }

    /** Named t or T, and not in degrees. */
    private static boolean isShort(Column column) {
        return Table.meaning(column, List.of(SHORT))
                .filter(meaning -> meaning.getValue().units().stream()
                        .allMatch(unit ->
                                StatedUnit.of(unit).into(StatedUnit.of("degC")).isEmpty()))
                .isPresent();
    }

    private static Optional<Timeline> named(Table table, List<Column> free, List<Column> numeric) {
        List<Column> named = numeric.stream()
                .filter(column -> Table.meaning(column, List.of(TIME)).isPresent())
                .toList();
        if (named.size() > 1) {
            throw new InputException(
                    table.source() + ": the columns '" + named.get(0).header() + "' and '"
                            + named.get(1).header() + "' both mean time. Remove one of them.");
        }
        return named.stream().findFirst().map(column -> of(table, free, column));
    }

    private static Optional<Timeline> spans(Table table, List<Column> free, List<Column> numeric) {
        List<Column> spans = numeric.stream()
                .filter(column -> SPANS.contains(Names.bare(column.name())))
                .toList();
        if (spans.size() != 1) {
            return Optional.empty();
        }
        free.removeAll(spans);
        return Optional.of(numbered(table, spans.get(0).alsoIn(spans.get(0).name())));
    }

    /** The times that this column holds as numbers. */
    public static Timeline of(Table table, List<Column> free, Column column) {
        free.remove(column);
        return numbered(
                table,
                Table.meaning(column, List.of(TIME, SHORT))
                        .map(Map.Entry::getValue)
                        .orElse(column));
    }

    static Timeline numbered(Table table, Column column) {
        Column days = table.convert(column, "d");
        return new Timeline(
                table,
                table.numbers(days),
                column::text,
                days.conversion().stream().toList(),
                !column.units().isEmpty());
    }

    /** As they stand. */
    public double[] days() {
        return days.clone();
    }

    /** The days, each of which must come after the one before. */
    public double[] rising() {
        for (int row = 1; row < days.length; row++) {
            if (!Double.isFinite(days[row])) {
                throw new InputException(table.place(row) + ": " + shown.apply(row)
                        + " is no possible time. Mend it, or remove the row.");
            }
            if (days[row] <= days[row - 1]) {
                throw new InputException(table.place(row) + ": the time " + shown.apply(row) + " does not come after "
                        + shown.apply(row - 1) + ". Sort the rows, the earliest first, and give each time once."
                        + advice(row));
            }
        }
        return days();
    }

    private String advice(int row) {
        double back = days[row - 1] - days[row];
        if (Dates.isClock(shown.apply(row))) {
            return " Where they pass midnight, add a column of dates.";
        }
        return isLocal(row)
                        && back < 1.001 * HOUR
                        && row > 1
                        && Math.abs(back + days[row - 1] - days[row - 2] - HOUR) < 0.01 * HOUR
                ? " Where summer time ends, give the offset from UTC, as in +01:00."
                : "";
    }

    private boolean isLocal(int row) {
        return Dates.isDate(shown.apply(row)) && !Dates.hasZone(shown.apply(row));
    }

    /** A warning, if times without a unit are so far apart that they may be hours, minutes or the numbers of the rows. */
    Optional<String> doubtfulUnit() {
        double step = median(steps(days));
        return stated || days.length <= TYPED_ROWS || step < DOUBTFUL_STEP
                ? Optional.empty()
                : Optional.of(
                        "its times have no unit and are taken as days, so its rows are " + Numbers.rounded(step, 3)
                                + " d apart. State the unit in a header, as in 'time (h)' or 'time (d)'.");
    }

    /** How the times were read, unless they were plain days. */
    public List<String> notes() {
        return notes;
    }

    /** A row that is missing among even ones, or else rows much further apart than those on both sides of them. */
    public Optional<String> gap() {
        double[] steps = steps(days);
        double usual = median(steps);
        boolean even = steps.length > 3
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) < 0.2 * usual)
                                .count()
                        >= 0.75 * steps.length;
        IntToDoubleFunction step = row -> steps[row - 1];
        IntPredicate isGap = even
                ? row -> step.applyAsDouble(row) > 1.7 * usual
                : row -> row > 1 && row < steps.length && steps[row - 1] > GAP * Math.max(steps[row - 2], steps[row]);
        int[] gaps = IntStream.range(1, days.length).filter(isGap).toArray();
        return Arrays.stream(gaps)
                .boxed()
                .max(Comparator.comparingDouble(step::applyAsDouble))
                .map(row -> "there is a gap from day " + Numbers.rounded(days[row - 1]) + " to day "
                        + Numbers.rounded(days[row]) + ", before " + table.where(row)
                        + (gaps.length > 1 ? ", and " + (gaps.length - 1) + " more" : "")
                        + ". Values in a gap are interpolated."
                        + (isLocal(row) && Math.abs(steps[row - 1] - usual - HOUR) < 0.01 * HOUR
                                ? " If summer time began there, all later rows are an hour late: give the offset from UTC, as in +02:00."
                                : ""));
    }

    static double[] steps(double[] times) {
        double[] steps = new double[times.length - 1];
        Arrays.setAll(steps, i -> times[i + 1] - times[i]);
        return steps;
    }

    static double median(double[] steps) {
        double[] sorted = steps.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
