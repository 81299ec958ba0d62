package org.petersen.bsm.internal;

import org.petersen.system.TimeSeries;

/**
 * Tells a column of a table from any other, whatever file it came in. Its mean alone would not: a constant or a
 * generated influent has the same.
 *
 * @param echo the mean of the samples under weights that change sign erratically, which depends on their order
 * @param size their root mean square
 */
public record Fingerprint(double mean, double echo, double size) {
    /** Allows for five printed digits. */
    private static final double CLOSE = 5e-5;

    /** Of so many samples a day from day 0 on, interpolated linearly. */
    public static Fingerprint of(TimeSeries table, String column, int days, int perDay) {
        double[] times = table.times();
        double[] values = table.column(column);
        int samples = days * perDay;
        double sum = 0;
        double echo = 0;
        double squares = 0;
        int row = 0;
        for (long k = 0; k < samples; k++) {
            double time = (double) k / perDay;
            while (row + 1 < times.length && times[row + 1] <= time) {
                row++;
            }
            double value = values[row];
            if (row + 1 < times.length && time > times[row]) {
                value += (values[row + 1] - value) * (time - times[row]) / (times[row + 1] - times[row]);
            }
            sum += value;
            echo += (k * k * 618_034 % 1_000_003 < 500_002 ? 1 : -1) * value;
            squares += value * value;
        }
        return new Fingerprint(sum / samples, echo / samples, Math.sqrt(squares / samples));
    }

    boolean matches(Fingerprint official) {
        double allowed = CLOSE * official.size;
        return Math.abs(mean - official.mean) <= allowed
                && Math.abs(echo - official.echo) <= allowed
                && Math.abs(size - official.size) <= allowed;
    }
}
