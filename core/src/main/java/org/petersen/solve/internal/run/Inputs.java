package org.petersen.solve.internal.run;

import java.util.Arrays;

/** The time series that drive a run's inputs. */
final class Inputs {
    private final double[] values;

    /** Replaced as a whole, never changed: snapshots share it. */
    private Series[] all = {};

    /** For each series, the row that was last sought. */
    private int[] rows = {};

    private double loadedAt = Double.NaN;

    Inputs(double[] values) {
        this.values = values;
    }

    void add(Series series) {
        for (int column = 0; column < series.width(); column++) {
            release(series.slot(column));
        }
        if (series.width() > 0) {
            Series[] more = Arrays.copyOf(all, all.length + 1);
            more[all.length] = series;
            use(more);
        }
    }

    /** Frees an input from its series, and tells whether it had one. */
    boolean release(int slot) {
        for (int i = 0; i < all.length; i++) {
            int column = all[i].columnOf(slot);
            if (column >= 0) {
                Series[] rest = all.clone();
                rest[i] = all[i].without(column, values);
                use(Arrays.stream(rest).filter(series -> series.width() > 0).toArray(Series[]::new));
                return true;
            }
        }
        return false;
    }

    private void use(Series[] series) {
        all = series;
        rows = new int[series.length];
        loadedAt = Double.NaN;
    }

    private int row(int series, double time) {
        rows[series] = all[series].row(time, rows[series]);
        return rows[series];
    }

    /** Loads the inputs that follow straight lines. */
    void load(double time) {
        if (time == loadedAt) {
            return;
        }
        loadedAt = time;
        for (int i = 0; i < all.length; i++) {
            if (!all[i].held) {
                all[i].interpolate(row(i, time), time, values);
            }
        }
    }

    /** Loads the held inputs, which keep their values to the very end of a step, and tells whether one has jumped. */
    boolean hold(double time) {
        boolean jumped = false;
        for (int i = 0; i < all.length; i++) {
            jumped |= all[i].held && all[i].loadRow(row(i, time), values);
        }
        return jumped;
    }

    /** Loads the slopes for a step between two times. */
    void loadSlopes(double from, double to) {
        for (int i = 0; i < all.length; i++) {
            all[i].loadSlopes(row(i, from + (to - from) / 2), values);
        }
    }

    /** The first knot between now and the limit, or else the limit. */
    double nextStop(double now, double limit) {
        double stop = limit;
        for (int i = 0; i < all.length; i++) {
            stop = all[i].nextStop(row(i, now), now, stop);
        }
        return stop;
    }

    void note(Notes notes) {
        all = notes.shared(all);
        rows = Arrays.copyOf(rows, all.length);
        loadedAt = Double.NaN;
        notes.of(rows);
    }
}
