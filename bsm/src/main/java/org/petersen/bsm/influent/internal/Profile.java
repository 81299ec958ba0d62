package org.petersen.bsm.influent.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.bsm.internal.ResourceRow;

/** The four tables of factors that shape households and industry, with Petersen's own version of each. */
enum Profile {
    HOUSEHOLD_DAY("influent-households-day.csv", "hour", 24, 1, Profile::householdDay),
    HOUSEHOLD_WEEK("influent-households-week.csv", "weekday", 7, 24, Profile::householdWeek),
    INDUSTRY_WEEK("influent-industry-week.csv", "slot", 42, 4, Profile::industryWeek),
    YEAR("influent-year.csv", "day", 364, 24, Profile::year);

    static final String FLOW = "flow";
    static final String LOAD = "load";
    static final String HOUSEHOLDS = "households";
    static final String INDUSTRY = "industry";

    private static final int FRIDAY = 4;
    /** Monday 22 July, and Monday 23 December. */
    private static final int SUMMER = 21;

    private static final int WINTER = 175;

    final String file;
    final String index;
    final int rows;
    final int hoursPerRow;

    @SuppressWarnings("ImmutableEnumChecker") // A function without state.
    private final Shape shape;

    private interface Shape {
        double at(String column, int row);
    }

    Profile(String file, String index, int rows, int hoursPerRow, Shape shape) {
        this.file = file;
        this.index = index;
        this.rows = rows;
        this.hoursPerRow = hoursPerRow;
        this.shape = shape;
    }

    List<String> columns() {
        return switch (this) {
            case HOUSEHOLD_WEEK -> List.of(FLOW, LOAD);
            case YEAR -> List.of(HOUSEHOLDS, INDUSTRY);
            default ->
                Stream.concat(Stream.of(FLOW), Parameters.POLLUTANTS.stream().map(ResourceRow::id))
                        .toList();
        };
    }

    /** The mean that gives the totals of the parameters, where the table is a shape and not a list of reductions. */
    OptionalDouble mean() {
        return switch (this) {
            case HOUSEHOLD_DAY -> OptionalDouble.of(1);
            case INDUSTRY_WEEK -> OptionalDouble.of(0.8);
            default -> OptionalDouble.empty();
        };
    }

    double[] own(String column) {
        double[] values = IntStream.range(0, rows)
                .mapToDouble(row -> shape.at(column, row))
                .toArray();
        double found = Series.mean(values);
        double factor = mean().orElse(found) / found;
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    /** What people do when they are up: a peak in the morning, a low one at noon and a broad one in the evening. */
    private static double householdDay(String column, int row) {
        double hour = row + 0.5;
        double use = 0.12 + peak(hour, 8.5, 1.8) + 0.45 * peak(hour, 13, 2.5) + 0.75 * peak(hour, 19.5, 2);
        // Loads swing more than the flow: what runs at night is mostly clean.
        return column.equals(FLOW) ? use : use * Math.sqrt(use);
    }

    private static double peak(double hour, double centre, double width) {
        double distance = Math.IEEEremainder(hour - centre, 24) / width;
        return StrictMath.exp(-distance * distance / 2);
    }

    private static double householdWeek(String column, int day) {
        boolean flow = column.equals(FLOW);
        return day <= FRIDAY ? 1 : day == FRIDAY + 1 ? (flow ? 0.92 : 0.88) : (flow ? 0.88 : 0.84);
    }

    /** A day shift over a continuous base. Friday afternoon's cleaning doubles the loads. */
    private static double industryWeek(String column, int slot) {
        int day = slot / 6;
        int hour = 4 * (slot % 6);
        if (day > FRIDAY || (day == FRIDAY && hour >= 16)) {
            return 0.4;
        }
        double work = hour >= 8 && hour < 16 ? 1.4 : hour == 4 || hour == 16 ? 1 : 0.6;
        return day == FRIDAY && hour == 12 && !column.equals(FLOW) ? 2 * work : work;
    }

    private static double year(String column, int day) {
        int week = Math.floorDiv(day - SUMMER, 7);
        boolean summer = week >= 0 && week < 3;
        if (column.equals(HOUSEHOLDS)) {
            return !summer ? 1 : week < 2 ? 0.75 : 0.88;
        }
        return summer || (day >= WINTER && day < WINTER + 7) ? 0.25 : 1;
    }
}
