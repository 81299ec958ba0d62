package org.petersen.tests.benchmark;

import java.io.IOException;
import java.util.List;

/** A sweep on two threads against the same on one, each as a whole process. */
final class Threads {
    private static final double GOAL = 1.7;
    private static final int ROWS = 80;

    private Threads() {}

    static void run(Bench bench, int days) throws IOException {
        List<String> sweep = bench.petersen(
                List.of("sweep", "bsm2", "--influent", bench.influent(), "--samples", ROWS),
                List.of("--vary", "asm1.mu_A=10%", "--vary", "wastage.flow=10%"),
                List.of(
                        "--set",
                        "protocol.duration=" + days,
                        "--set",
                        "protocol.evaluateFrom=" + Math.min(245, days / 2)));
        Bench.Timing one = time(bench, sweep, 1);
        Bench.Timing two = time(bench, sweep, 2);
        if (!one.out().equals(two.out())) {
            throw new IllegalStateException("one thread and two gave different rows");
        }
        double ratio = one.seconds() / two.seconds();
        bench.conclude(
                ratio >= GOAL,
                "Sweep of " + ROWS + " runs of BSM2, whole process",
                "two threads: " + two.summary(),
                "one thread: " + one.summary(),
                Bench.text("**%.2f** times as fast", ratio),
                "at least 1.7");
    }

    private static Bench.Timing time(Bench bench, List<String> sweep, int threads) throws IOException {
        Bench.Timing timing =
                bench.time(Bench.command(sweep.get(0), sweep.subList(1, sweep.size()), "--threads", threads));
        bench.say(
                "sweep on %d thread(s): %.1f s, %.1f s of CPU time, %.0f MB",
                threads, timing.seconds(), timing.cpu(), timing.megabytes());
        return timing;
    }
}
