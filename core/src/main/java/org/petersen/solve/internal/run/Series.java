package org.petersen.solve.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

/** A time series whose columns are bound to inputs. Immutable. */
final class Series {
    /** A knot this near to another stop, as a part of the rows' spacing, is the same time but for rounding in a file. */
    private static final double SAME_TIME = 1e-5;

    /** Whether a row's values hold until the next row. Otherwise they are joined by straight lines. */
    final boolean held;

    private final int[] slots;
    private final int[] slopeSlots;
    private final double[] times;
    private final double[][] columns;

    Series(Equations equations, TimeSeries series, boolean held) {
        this.held = held;
        List<String> names = series.names();
        times = series.times();
        columns = names.stream().map(name -> column(equations, series, name)).toArray(double[][]::new);
        slots = names.stream().mapToInt(equations.layout()::slot).toArray();
        slopeSlots = names.stream().mapToInt(equations.layout()::slopeSlot).toArray();
    }

    private Series(Series whole, int[] kept) {
        held = whole.held;
        times = whole.times;
        columns = Arrays.stream(kept).mapToObj(i -> whole.columns[i]).toArray(double[][]::new);
        slots = Arrays.stream(kept).map(i -> whole.slots[i]).toArray();
        slopeSlots = Arrays.stream(kept).map(i -> whole.slopeSlots[i]).toArray();
    }

    private static double[] column(Equations equations, TimeSeries series, String name) {
        String place = equations.system().name() + ": '" + name;
        if (equations.variable(name).kind() != Variable.Kind.INPUT) {
            throw new InputException(place + "' is not an input, so it cannot follow a time series.");
        }
        double[] column = series.column(name);
        for (int i = 0; i < column.length; i++) {
            if (!Double.isFinite(column[i]) || !Double.isFinite(series.time(i))) {
                throw new InputException(place + "' is " + Numbers.exact(column[i]) + " at time "
                        + Numbers.exact(series.time(i)) + " of its series. Give finite numbers.");
            }
        }
        return column;
    }

    int width() {
        return slots.length;
    }

    int slot(int column) {
        return slots[column];
    }

    /** The column that drives a slot, or -1. */
    int columnOf(int slot) {
        for (int i = 0; i < slots.length; i++) {
            if (slots[i] == slot) {
                return i;
            }
        }
        return -1;
    }

    /** Frees the input of a column, which keeps its value and has no slope. */
    Series without(int column, double[] values) {
        values[slopeSlots[column]] = 0;
        return new Series(
                this, IntStream.range(0, slots.length).filter(i -> i != column).toArray());
    }

    /** The last row that is not after a time, or -1. It is found at once if it is the guess or the next. */
    int row(double time, int guess) {
        int row = guess + 1 < times.length && times[guess + 1] <= time ? guess + 1 : guess;
        if ((row < 0 || times[row] <= time) && (row + 1 == times.length || time < times[row + 1])) {
            return row;
        }
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** Loads a row, and tells whether that changed a value. */
    boolean loadRow(int row, double[] values) {
        boolean changed = false;
        for (int i = 0; i < slots.length; i++) {
            double value = columns[i][Math.max(row, 0)];
            changed |= values[slots[i]] != value;
            values[slots[i]] = value;
        }
        return changed;
    }

    void interpolate(int row, double time, double[] values) {
        boolean inside = row >= 0 && row + 1 < times.length;
        int from = Math.max(row, 0);
        int to = inside ? from + 1 : from;
        double part = inside ? (time - times[from]) / (times[to] - times[from]) : 0;
        for (int i = 0; i < slots.length; i++) {
            double[] column = columns[i];
            values[slots[i]] = column[from] + part * (column[to] - column[from]);
        }
    }

    void loadSlopes(int row, double[] values) {
        boolean sloped = !held && row >= 0 && row + 1 < times.length;
        for (int i = 0; i < slots.length; i++) {
            values[slopeSlots[i]] =
                    sloped ? (columns[i][row + 1] - columns[i][row]) / (times[row + 1] - times[row]) : 0;
        }
    }

    /** The first knot between now, which is in that row, and the limit; or else the limit. */
    double nextStop(int row, double now, double limit) {
        for (int knot = row + 1; knot < times.length && times[knot] < limit; knot++) {
            double before = knot > 0 ? times[knot] - times[knot - 1] : Double.POSITIVE_INFINITY;
            double after = knot + 1 < times.length ? times[knot + 1] - times[knot] : before;
            double near = SAME_TIME * Math.min(Math.min(before, after), limit - now);
            if (times[knot] - now > near && limit - times[knot] > near) {
                return times[knot];
            }
        }
        return limit;
    }
}
