package org.petersen.cli;

import java.io.PrintWriter;
import org.petersen.internal.Numbers;

/** Tells how far a sweep has come: on a terminal in one line that is rewritten, and in a log now and then. */
final class SweepProgress implements AutoCloseable {
    private static final double LOG_SECONDS = 10;
    private static final double LOG_LINES = 50;

    private final PrintWriter err;
    private final boolean terminal;
    private final int saved;
    private final int due;
    private final long started = System.nanoTime();
    private int done;
    private int failed;
    private int loggedDone;
    private double loggedAt;
    private int length;

    SweepProgress(PrintWriter err, boolean terminal, int saved, int due, int threads) {
        this.err = err;
        this.terminal = terminal;
        this.saved = saved;
        this.due = due;
        err.println("sweep: " + (saved > 0 ? SweepReport.counted(saved, "row") + " saved before, " : "")
                + SweepReport.counted(due, "row") + " to run"
                + (due > 0 ? " on " + SweepReport.counted(Math.min(threads, due), "thread") : ""));
        err.flush();
    }

    void count(boolean ok) {
        done++;
        failed += ok ? 0 : 1;
        double seconds = (System.nanoTime() - started) / 1e9;
        String line = "sweep: " + (saved + done) + " of " + (saved + due) + " rows"
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (done == due ? ", in " + time(seconds) : ", about " + time(seconds / done * (due - done)) + " left");
        if (terminal && done < due) {
            wipe();
            length = line.length();
            err.print(line);
        } else if (done == due || (seconds - loggedAt >= LOG_SECONDS && done - loggedDone >= due / LOG_LINES)) {
            wipe();
            loggedAt = seconds;
            loggedDone = done;
            err.println(line);
        }
        err.flush();
    }

    private static String time(double seconds) {
        if (seconds < 120) {
            return Numbers.rounded(seconds, 2) + " s";
        }
        return seconds < 7200 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds / 3600, 2) + " h";
    }

    /** Makes room for other output. */
    void wipe() {
        if (length > 0) {
            err.print("\r" + " ".repeat(length) + "\r");
            err.flush();
            length = 0;
        }
    }

    @Override
    public void close() {
        wipe();
    }
}
