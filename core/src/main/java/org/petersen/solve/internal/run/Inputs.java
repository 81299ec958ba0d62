package org.petersen.solve.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

/** The time series that drive a run's inputs. */
final class Inputs {
    /** A knot this near to another stop, as a part of the rows' spacing, is the same time but for rounding in a file. */
    private static final double SAME_TIME = 1e-5;

    private final Equations equations;
    private final double[] values;
    private Table[] tables = {};

    Inputs(Equations equations, double[] values) {
        this.equations = equations;
        this.values = values;
    }

    void drive(TimeSeries series) {
        Table table = new Table(series, series.names());
        release(series.names());
        tables = Arrays.copyOf(tables, tables.length + 1);
        tables[tables.length - 1] = table;
    }

    /** Frees inputs from their series. */
    void release(List<String> ids) {
        List<Table> kept = new ArrayList<>();
        for (Table table : tables) {
            List<String> rest =
                    table.names.stream().filter(name -> !ids.contains(name)).toList();
            if (!rest.isEmpty()) {
                kept.add(rest.size() == table.names.size() ? table : new Table(table.series, rest));
            }
            for (int slot : table.slopeSlots) {
                values[slot] = 0;
            }
        }
        tables = kept.toArray(Table[]::new);
    }

    void load(double time) {
        for (Table table : tables) {
            table.load(time);
        }
    }

    /** Loads the slopes for a step between two times. */
    void loadSlopes(double from, double to) {
        for (Table table : tables) {
            table.loadSlopes(from + (to - from) / 2);
        }
    }

    /** The first knot between now and the limit, or else the limit. */
    double nextStop(double now, double limit) {
        double stop = limit;
        for (Table table : tables) {
            stop = table.nextStop(now, stop);
        }
        return stop;
    }

    private final class Table {
        final TimeSeries series;
        final List<String> names;
        final int[] slots;
        final int[] slopeSlots;
        final double[] times;
        final double[][] columns;

        /** The last row that is not after the time last sought, or -1. */
        int row = -1;

        double loadedAt = Double.NaN;

        Table(TimeSeries series, List<String> names) {
            this.series = series;
            this.names = names;
            times = series.times();
            columns = names.stream().map(this::column).toArray(double[][]::new);
            slots = names.stream().mapToInt(equations.layout()::slot).toArray();
            slopeSlots = names.stream().mapToInt(equations.layout()::slopeSlot).toArray();
        }

        private double[] column(String name) {
            String place = equations.system().name() + ": '" + name;
            if (equations.variable(name).kind() != Variable.Kind.INPUT) {
                throw new InputException(place + "' is not an input, so it cannot follow a time series.");
            }
            double[] column = series.column(name);
            for (int i = 0; i < column.length; i++) {
                if (!Double.isFinite(column[i]) || !Double.isFinite(times[i])) {
                    throw new InputException(place + "' is " + Numbers.exact(column[i]) + " at time "
                            + Numbers.exact(times[i]) + " of its series. Give finite numbers.");
                }
            }
            return column;
        }

        /** Moves to the row of a time, and tells whether the time is between two rows. */
        private boolean seek(double time) {
            while (row + 1 < times.length && times[row + 1] <= time) {
                row++;
            }
            while (row >= 0 && times[row] > time) {
                row--;
            }
            return row >= 0 && row + 1 < times.length;
        }

        void load(double time) {
            if (time == loadedAt) {
                return;
            }
            loadedAt = time;
            boolean inside = seek(time);
            int from = Math.max(row, 0);
            int to = inside ? from + 1 : from;
            double part = inside ? (time - times[from]) / (times[to] - times[from]) : 0;
            for (int i = 0; i < slots.length; i++) {
                double[] column = columns[i];
                values[slots[i]] = column[from] + part * (column[to] - column[from]);
            }
        }

        void loadSlopes(double time) {
            boolean inside = seek(time);
            for (int i = 0; i < slots.length; i++) {
                values[slopeSlots[i]] =
                        inside ? (columns[i][row + 1] - columns[i][row]) / (times[row + 1] - times[row]) : 0;
            }
        }

        double nextStop(double now, double limit) {
            seek(now);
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
}
