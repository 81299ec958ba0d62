package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;

/** Refuses or questions the values of an influent that suggest a wrong unit, a wrong column or a failed sensor. */
final class Plausibility {
    /** In degC. Above it, Fahrenheit is likelier. */
    private static final double WARMEST = 45;

    private static final double BOILING = 100;

    /** How many times a mean may be above or below the plant's constant influent. */
    private static final double NEAR = 3;

    /** The same for a concentration under its own name, and for one value against its column's median. */
    private static final double FAR = 20;

    /** What loggers write where they have no value. */
    private static final Pattern NO_VALUE = Pattern.compile("-9{2,}(\\.\\d+)?|-3276[78]");

    private final Table table;
    private final boolean headed;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> oddMeans = new ArrayList<>();

    /** Without a header of the file's own, only the values show whether the columns are in their places. */
    Plausibility(Table table, boolean headed) {
        this.table = table;
        this.headed = headed;
    }

    void temperature(Column column, double[] values) {
        first(values, value -> Math.abs(value) > BOILING).ifPresent(row -> {
            throw error(
                    column,
                    row,
                    "water is not at " + Numbers.rounded(values[row])
                            + " degC. If the column is in another unit, state that, as in 'T (K)'.");
        });
        requireMeasured(column, values);
        if (first(values, value -> value > WARMEST || value < 0).isPresent()) {
            warnings.add(
                    named(column) + " has values outside 0 to " + Numbers.exact(WARMEST) + ". They are taken as degC.");
        }
    }

    /** The constant is that of the plant, or 0. */
    void flow(Column column, double[] values, double constant) {
        first(values, value -> value < 0).ifPresent(row -> {
            throw error(
                    column, row, "the flow is negative, " + column.text(row) + ". Mend the value, or remove the row.");
        });
        questionPeak(column, values);
        if (differ(mean(values), constant, NEAR) || (mean(values) == 0 && constant > 0)) {
            warnings.add("its mean flow is " + Numbers.rounded(mean(values)) + " m3/d, and the plant's constant one "
                    + Numbers.rounded(constant) + ". "
                    + (headed
                            ? "If " + named(column) + " is in another unit, state that, as in 'Q (m3/h)'."
                            : "Add a first row that names the columns and their units."));
        }
    }

    void concentration(Column column, double[] values, double constant) {
        requireMeasured(column, values);
        first(values, value -> value < 0)
                .ifPresent(row -> warnings.add(named(column) + " has negative values, first " + column.text(row)
                        + " in " + table.where(row) + "."));
        questionPeak(column, values);
        if (differ(mean(values), constant, headed ? FAR : NEAR)) {
            oddMeans.add(column.name() + " " + Numbers.rounded(mean(values), 3) + " against "
                    + Numbers.rounded(constant, 3));
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!oddMeans.isEmpty()) {
            all.add("its means are far from the plant's constant influent: " + String.join(", ", oddMeans) + ". "
                    + (headed
                            ? "If they are in other units, state these in the header."
                            : "If its columns are in another order, add a first row that names them."));
        }
        return all;
    }

    private void requireMeasured(Column column, double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 && NO_VALUE.matcher(column.text(row)).matches()) {
                throw error(
                        column, row, column.text(row) + " marks a missing value. Give a number, or remove the row.");
            }
        }
    }

    private void questionPeak(Column column, double[] values) {
        // A thousand rows tell the median well enough, where sorting years of them would be slow.
        int stride = 1 + values.length / 1000;
        double median = Timeline.median(IntStream.iterate(0, row -> row < values.length, row -> row + stride)
                .mapToDouble(row -> values[row])
                .toArray());
        if (median > 0) {
            first(values, value -> value > FAR * median)
                    .ifPresent(row -> warnings.add(named(column) + " is mostly near " + Numbers.rounded(median, 3)
                            + ", but " + Numbers.rounded(values[row]) + " in " + table.where(row)
                            + ". That is used as it is."));
        }
    }

    private static boolean differ(double one, double other, double times) {
        return one > 0 && other > 0 && Math.max(one / other, other / one) > times;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static OptionalInt first(double[] values, DoublePredicate test) {
        for (int row = 0; row < values.length; row++) {
            if (test.test(values[row])) {
                return OptionalInt.of(row);
            }
        }
        return OptionalInt.empty();
    }

    private static String named(Column column) {
        return "column '" + column.header() + "'";
    }

    private InputException error(Column column, int row, String fault) {
        return new InputException(table.place(row) + ", " + named(column) + ": " + fault);
    }
}
