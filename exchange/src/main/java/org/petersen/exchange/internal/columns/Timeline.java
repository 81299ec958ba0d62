package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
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
import org.petersen.internal.Ordered;
import org.petersen.model.Label;

/** The times of a table's rows in days, from a column of numbers, of dates, or of dates and times of day. */
public final class Timeline {
    private static final Label TIME =
            label("time", "times", "zeit", "tid", "tijd", "tiempo", "simtime", "elapsed time");
    private static final Label SHORT = label("t");
    /** Columns that are named after their unit. */
    private static final Set<String> SPANS = Set.of("day", "days", "hour", "hours", "minutes", "seconds");

    private static final Set<String> DATES = Set.of("date", "datetime", "timestamp", "datum", "fecha");

    /** Dates as programs count them: the least and greatest number of this century and the last, and how many make a day. */
    private record Count(double least, double greatest, double perDay, String name) {}

    private static final List<Count> COUNTS = List.of(
            new Count(2e4, 8e4, 1, "a spreadsheet's dates"),
            new Count(7e5, 7.7e5, 1, "MATLAB's date numbers"),
            new Count(3e8, 5e9, Dates.DAY, "seconds since 1970"),
            new Count(3e11, 5e12, 1000 * Dates.DAY, "milliseconds since 1970"));

    private static final double GAP = 2.5;

    private final Table table;
    private final double[] days;
    private final IntFunction<String> shown;
    private final List<String> notes;

    private Timeline(Table table, double[] days, IntFunction<String> shown, List<String> notes) {
        this.table = table;
        this.days = days;
        this.shown = shown;
        this.notes = notes;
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
                .or(() -> dated(table, free))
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

    private static boolean isNumeric(Column column) {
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

    private static Timeline numbered(Table table, Column column) {
        Column days = table.convert(column, "d");
        return new Timeline(
                table,
                table.numbers(days),
                column::text,
                days.conversion().stream().toList());
    }

    private static Optional<Timeline> dated(Table table, List<Column> free) {
        Optional<Column> clock =
                free.stream().filter(column -> Dates.isClock(column.text(0))).findFirst();
        List<Column> dates = free.stream()
                .filter(column -> Dates.isDate(column.text(0)) || DATES.contains(Names.bare(column.name())))
                .toList();
        if (dates.isEmpty()) {
            return clock.map(column -> elapsed(table, clock(table, column), column::text, "hours and minutes"));
        }
        Column date = dates.stream()
                .filter(column -> DATES.contains(Names.bare(column.name()))
                        || Table.meaning(column, List.of(TIME)).isPresent())
                .findFirst()
                .orElse(dates.get(0));
        free.remove(date);
        Optional<Column> ofDay =
                clock.filter(column -> !date.text(table.rows() - 1).contains(":"));
        double[] added = ofDay.map(column -> clock(table, column)).orElseGet(() -> new double[table.rows()]);
        IntFunction<String> shown = row ->
                date.text(row) + ofDay.map(column -> " " + column.text(row)).orElse("");
        return Optional.of(isNumeric(date) ? counted(table, date, added, shown) : written(table, date, added, shown));
    }

    private static double[] clock(Table table, Column column) {
        double[] seconds = IntStream.range(0, table.rows())
                .mapToDouble(row -> Dates.clock(column.text(row)))
                .toArray();
        int read = read(seconds);
        if (read < seconds.length) {
            throw table.unreadable(column, read, "a time such as 13:45");
        }
        return seconds;
    }

    /** How many values there are before the first NaN. */
    private static int read(double[] values) {
        return IntStream.range(0, values.length)
                .filter(row -> Double.isNaN(values[row]))
                .findFirst()
                .orElse(values.length);
    }

    private static Timeline counted(Table table, Column date, double[] added, IntFunction<String> shown) {
        double[] numbers = table.numbers(date);
        if (!date.units().isEmpty()
                && Math.abs(numbers[0]) < Long.MAX_VALUE
                && Arrays.stream(added).allMatch(seconds -> seconds == 0)) {
            Timeline stated = numbered(table, date);
            return elapsed(
                    table,
                    Arrays.stream(stated.days).map(day -> day * Dates.DAY).toArray(),
                    shown,
                    "dates");
        }
        Count count = COUNTS.stream()
                .filter(known -> numbers[0] >= known.least() && numbers[0] <= known.greatest())
                .findFirst()
                .orElseThrow(() -> new InputException(table.place(0) + ", column '" + date.header() + "': '"
                        + date.text(0) + "' is not a date. Write dates as 2024-01-31 13:45, or give 'time' in days."));
        // To the millisecond, as a spreadsheet shows them.
        Arrays.setAll(
                numbers,
                row -> Math.rint((date.value(row) - date.value(0)) / count.perDay() * Dates.DAY * 1e3) / 1e3
                        + added[row]);
        return elapsed(table, numbers, shown, count.name());
    }

    private static Timeline written(Table table, Column date, double[] added, IntFunction<String> shown) {
        Map<Dates.Order, double[]> readings = new EnumMap<>(Dates.Order.class);
        int furthest = 0;
        for (Dates.Order order : Dates.Order.values()) {
            double[] seconds = new double[table.rows()];
            int row = 0;
            for (; row < seconds.length; row++) {
                seconds[row] = Dates.instant(date.text(row), order) + added[row];
                if (Double.isNaN(seconds[row])) {
                    break;
                }
            }
            furthest = Math.max(furthest, row);
            if (row == seconds.length) {
                readings.put(order, seconds);
            }
        }
        if (readings.isEmpty()) {
            throw table.unreadable(date, furthest, "a date such as 2024-01-31 13:45");
        }
        boolean zoned = Dates.hasZone(date.text(0));
        for (int row = 1; row < table.rows(); row++) {
            if (Dates.hasZone(date.text(row)) != zoned) {
                throw new InputException(table.place(row) + ": of '" + date.text(0) + "' and '" + date.text(row)
                        + "' only one has a time zone. Give it in all rows or in none.");
            }
        }
        Dates.Order order = order(table, readings, shown);
        return elapsed(table, Ordered.get(readings, order), shown, "dates, " + order);
    }

    /** Rows that are hours apart do not leap by a month at midnight. Daily rows may be monthly ones, and are not guessed at. */
    private static Dates.Order order(Table table, Map<Dates.Order, double[]> readings, IntFunction<String> shown) {
        List<Dates.Order> orders = new ArrayList<>(readings.keySet());
        double[] one = Ordered.get(readings, orders.get(0));
        int differing = IntStream.range(0, one.length)
                .filter(row -> readings.values().stream().anyMatch(other -> other[row] - other[0] != one[row] - one[0]))
                .findFirst()
                .orElse(-1);
        if (differing < 0) {
            return orders.get(0);
        }
        orders.removeIf(order -> {
            double[] steps = steps(Ordered.get(readings, order));
            return median(steps) >= Dates.DAY || Arrays.stream(steps).anyMatch(step -> Math.abs(step) > 20 * Dates.DAY);
        });
        if (orders.size() != 1) {
            throw new InputException(table.place(differing) + ": '" + shown.apply(differing) + "' may have its "
                    + String.join(
                            " or its ",
                            readings.keySet().stream()
                                    .map(Dates.Order::toString)
                                    .toList())
                    + ". Write the dates as 2024-01-31.");
        }
        return orders.get(0);
    }

    private static Timeline elapsed(Table table, double[] seconds, IntFunction<String> shown, String form) {
        return new Timeline(
                table,
                Arrays.stream(seconds)
                        .map(time -> (time - seconds[0]) / Dates.DAY)
                        .toArray(),
                shown,
                List.of(table.source() + ": its times are " + form + ". Day 0 begins at " + shown.apply(0) + "."));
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
                        + shown.apply(row - 1) + ". Sort the rows, and give each time once."
                        + (Dates.isDate(shown.apply(row))
                                ? " Where summer time ends, give the offset from UTC, as in +01:00."
                                : ""));
            }
        }
        return days();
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
                        + ". Values in a gap are interpolated.");
    }

    private static double[] steps(double[] times) {
        double[] steps = new double[times.length - 1];
        Arrays.setAll(steps, i -> times[i + 1] - times[i]);
        return steps;
    }

    private static double median(double[] steps) {
        double[] sorted = steps.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
