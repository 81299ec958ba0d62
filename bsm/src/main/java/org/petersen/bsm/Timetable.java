package org.petersen.bsm;

import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.Protocol;

/**
 * The samples of a run, numbered from 0 at its start to {@code end}.
 *
 * @param runIn the days before it
 * @param first the first sample that is evaluated
 */
record Timetable(double runIn, int first, int end, double interval) {
    private static final int MOST_SAMPLES = 10_000_000;

    static Timetable of(Protocol protocol, double runIn, double duration) {
        double interval = protocol.interval();
        samplesBefore(runIn, interval);
        Timetable table = new Timetable(
                runIn, samplesBefore(protocol.evaluateFrom(), interval), samplesBefore(duration, interval), interval);
        if (table.first >= table.end) {
            throw new InputException("the evaluation starts at day " + Numbers.rounded(protocol.evaluateFrom())
                    + ", but the run ends at day " + Numbers.rounded(table.days())
                    + ". Set protocol.evaluateFrom lower.");
        }
        return table;
    }

    /** The start of the window. */
    double from() {
        return time(first);
    }

    /** The length of the window. */
    double window() {
        return days() - from();
    }

    double days() {
        return time(end);
    }

    /** By division, so that 96 samples of 1/96 d make exactly one day. */
    double time(long sample) {
        return sample / (1 / interval);
    }

    /** A time that but for rounding is a sample's becomes exactly that. */
    double snapped(double time) {
        double nearest = time(Math.round(time / interval));
        return Math.abs(time - nearest) < 1e-6 * interval ? nearest : time;
    }

    private static int samplesBefore(double day, double interval) {
        double samples = Math.ceil(day / interval - 1e-6);
        if (samples > MOST_SAMPLES) {
            throw new InputException(Numbers.rounded(day) + " days make more than " + MOST_SAMPLES
                    + " samples. Set protocol.interval higher.");
        }
        return (int) samples;
    }
}
