package org.petersen.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** Shows on a terminal how far a long run has come, and wipes that line when it ends. */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 250_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final boolean visible;
    private long shownAt = System.nanoTime();
    private int length;

    Progress(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    @Override
    public void accept(double share) {
        if (visible && System.nanoTime() - shownAt > QUIET_NANOS) {
            shownAt = System.nanoTime();
            int done = (int) (share * WIDTH);
            show("simulating [" + "#".repeat(done) + "-".repeat(WIDTH - done) + "] " + (int) (100 * share) + " %");
        }
    }

    @Override
    public void close() {
        if (length > 0) {
            show(" ".repeat(length) + "\r");
        }
    }

    private void show(String line) {
        length = line.length();
        terminal.print("\r" + line);
        terminal.flush();
    }
}
