package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark, which the script {@code tests/benchmark} starts. */
@Command(name = "tests/benchmark", mixinStandardHelpOptions = true, description = "Measure Petersen beside its peers.")
public final class Speed implements Callable<Integer> {
    enum Row {
        OPEN,
        CLOSED,
        START,
        SCALE,
        SWEEP
    }

    @Option(names = "--rows", split = ",", description = "Of open, closed, start, scale and sweep. Default: all.")
    private List<Row> rows = List.of(Row.values());

    @Option(names = "--influent", paramLabel = "FILE", description = "Default: the built-in influent of bsm2.")
    private String influent = "";

    @Option(names = "--noise", paramLabel = "FILE", description = "Default: 14 days of seeded noise.")
    private String noise = "";

    @Option(names = "--days", description = "Of the open loop, and of the longer run in scale. Default: 609.")
    private int days = 609;

    @Option(names = "--closed-days", description = "Of the closed loop. Default: 61.")
    private int closedDays = 61;

    @Option(names = "--repeats", description = "The fastest of so many runs counts. Default: 3.")
    private int repeats = 3;

    @Option(names = "--search", description = "Search the peer's settings and compiler flags first.")
    private boolean search;

    @Option(names = "--prepare", description = "Only fill the cache, which a busy machine can do.")
    private boolean prepare;

    @Option(names = "--cache", paramLabel = "DIR", description = "Default: target/benchmark/cache.")
    private Path cache = Path.of(System.getProperty("petersen.root"), "target/benchmark/cache");

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Speed())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    /** Exit code 1 means that a part failed, or that Petersen's default settings miss the accuracy. */
    @Override
    public Integer call() throws IOException {
        Path root = Path.of(System.getProperty("petersen.root"));
        Bench bench = new Bench(root, cache, influent, noise, repeats);
        boolean fine = true;
        for (Row row : rows) {
            long started = System.nanoTime();
            try {
                fine &= run(row, bench);
            } catch (RuntimeException e) {
                bench.conclude(false, row.toString(), "failed", "", "", "a result");
                bench.say("%s failed: %s", row, e);
                fine = false;
            }
            bench.say("(%s took %.0f s)", row, (System.nanoTime() - started) / 1e9);
        }
        bench.printSummary();
        return fine ? 0 : 1;
    }

    private boolean run(Row row, Bench bench) throws IOException {
        if (row == Row.OPEN || row == Row.CLOSED) {
            Race race = new Race(bench, row == Row.CLOSED, row == Row.CLOSED ? closedDays : days);
            Peer peer = race.peer(search);
            return prepare || race.run(peer);
        }
        if (row == Row.START && !prepare) {
            StartUp.run(bench);
        } else if (row == Row.SWEEP && !prepare) {
            Threads.run(bench, days);
        } else if (!prepare) {
            Scaling.run(bench, days);
        }
        return true;
    }
}
