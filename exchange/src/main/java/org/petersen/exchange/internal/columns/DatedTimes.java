package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;

/** Days since the first row, from dates and times of day. */
final class DatedTimes {
    private static final Set<String> DATES = Set.of("date", "datetime", "timestamp", "datum", "fecha");

    /** Dates as programs count them: the least and greatest number of this century and the last, and how many make a day. */
    private record Count(double least, double greatest, double perDay, String name) {}

    private static final List<Count> COUNTS = List.of(
            new Count(2e4, 8e4, 1, "a spreadsheet's dates"),
            new Count(7e5, 7.7e5, 1, "MATLAB's date numbers"),
            new Count(3e8, 5e9, Dates.DAY, "seconds since 1970"),
            new Count(3e11, 5e12, 1000 * Dates.DAY, "milliseconds since 1970"));

    private static final Pattern MIDNIGHT = Pattern.compile("(?i).*[ T](0?0:00(:00([.,]0+)?)?|12:00(:00)? ?AM)");

    private DatedTimes() {}

    /** The column of dates is removed from the list. */
    static Optional<Timeline> take(Table table, List<Column> free) {
        List<Column> dates = free.stream()
                .filter(column -> Dates.isDate(column.text(0)) || DATES.contains(Names.bare(column.name())))
                .toList();
        if (dates.isEmpty()) {
            return undated(table, free);
        }
        Column date = dates.stream()
                .filter(column -> DATES.contains(Names.bare(column.name()))
                        || Table.meaning(column, List.of(Timeline.TIME)).isPresent())
                .findFirst()
                .orElse(dates.get(0));
        free.remove(date);
        Optional<Column> ofDay = timeOfDay(table, free, date);
        double[] added = ofDay.map(column -> seconds(table, column)).orElseGet(() -> new double[table.rows()]);
        IntFunction<String> shown = row ->
                date.text(row) + ofDay.map(column -> " " + column.text(row)).orElse("");
        return Optional.of(
                Timeline.isNumeric(date) ? counted(table, date, added, shown) : written(table, date, added, shown));
    }

    /** Times alone, or beside the numbers of the days. */
    private static Optional<Timeline> undated(Table table, List<Column> free) {
        Optional<Column> day = numbered(free, "days?|tag").filter(column -> repeats(table, column));
        Optional<Column> time = day.flatMap(column -> timeOfDay(table, free, column));
        if (time.isEmpty()) {
            return clock(free)
                    .map(column -> elapsed(
                            table,
                            seconds(table, column),
                            column::text,
                            isInMinutes(column) ? "minutes and seconds" : "hours and minutes"));
        }
        double[] seconds = seconds(table, time.get());
        free.remove(day.get());
        double[] days = table.numbers(day.get());
        Arrays.setAll(seconds, row -> seconds[row] + days[row] * Dates.DAY);
        return Optional.of(elapsed(
                table,
                seconds,
                row -> "day " + day.get().text(row) + ", " + time.get().text(row),
                "days and times of day"));
    }

    /** The column that tells the time within each day, unless the days have that themselves. It is removed from the list. */
    private static Optional<Column> timeOfDay(Table table, List<Column> free, Column day) {
        boolean repeats = repeats(table, day);
        Optional<Column> found = clock(free)
                .filter(column -> IntStream.range(0, table.rows()).allMatch(row -> isWholeDay(day, row)))
                .or(() -> numbered(free, "hours?|stunde").filter(column -> repeats))
                // Hours that run on from the start already include the days.
                .filter(column -> Arrays.stream(seconds(table, column)).allMatch(seconds -> seconds <= Dates.DAY));
        found.ifPresent(free::remove);
        return found;
    }

    /** Databases write a date with midnight after it. */
    private static boolean isWholeDay(Column day, int row) {
        return Timeline.isNumeric(day)
                ? day.value(row) == Math.rint(day.value(row)) || Double.isNaN(day.value(row))
                : !day.text(row).contains(":")
                        || MIDNIGHT.matcher(day.text(row)).matches();
    }

    private static boolean repeats(Table table, Column day) {
        return IntStream.range(1, table.rows()).anyMatch(row -> day.text(row).equals(day.text(row - 1)))
                && IntStream.range(0, table.rows()).allMatch(row -> isWholeDay(day, row));
    }

    private static Optional<Column> clock(List<Column> free) {
        return free.stream().filter(column -> Dates.isClock(column.text(0))).findFirst();
    }

    private static Optional<Column> numbered(List<Column> free, String names) {
        return free.stream()
                .filter(column ->
                        Timeline.isNumeric(column) && Names.bare(column.name()).matches(names))
                .findFirst();
    }

    private static boolean isInMinutes(Column clock) {
        return clock.text(0).indexOf(':') == clock.text(0).lastIndexOf(':')
                && clock.units().stream().anyMatch(unit -> Names.bare(unit).matches("(m|mm|min)(s|ss|sec)"));
    }

    /** Of a column of hours, or of times such as 13:45. */
    private static double[] seconds(Table table, Column column) {
        if (Timeline.isNumeric(column)) {
            return Arrays.stream(table.numbers(table.convert(column, "h")))
                    .map(hours -> 3600 * hours)
                    .toArray();
        }
        double perSecond = isInMinutes(column) ? 60 : 1;
        double[] seconds = IntStream.range(0, table.rows())
                .mapToDouble(row -> Dates.clock(column.text(row)) / perSecond)
                .toArray();
        int read = countRead(seconds);
        if (read < seconds.length) {
            throw table.unreadable(column, read, "a time such as 13:45");
        }
        return seconds;
    }

    /** How many values there are before the first NaN. */
    private static int countRead(double[] values) {
        return IntStream.range(0, values.length)
                .filter(row -> Double.isNaN(values[row]))
                .findFirst()
                .orElse(values.length);
    }

    private static Timeline counted(Table table, Column date, double[] added, IntFunction<String> shown) {
        double[] numbers = table.numbers(date);
        if (!date.units().isEmpty() && Arrays.stream(added).allMatch(seconds -> seconds == 0)) {

            Timeline stated = Timeline.numbered(table, date);
            return elapsed(
                    table,
                    Arrays.stream(stated.days()).map(day -> day * Dates.DAY).toArray(),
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
            double[] steps = Timeline.steps(Ordered.get(readings, order));
            return Timeline.median(steps) >= Dates.DAY
                    || Arrays.stream(steps).anyMatch(step -> Math.abs(step) > 20 * Dates.DAY);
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
                List.of(table.source() + ": its times are " + form + ". Day 0 begins at " + shown.apply(0) + "."),
                true);
    }
}
