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
        SCALE
    }

    @Option(names = "--rows", split = ",", description = "Of open, closed, start and scale. Default: all.")
    private List<Row> rows = List.of(Row.values());

    @Option(names = "--influent", paramLabel = "FILE", description = "Default: the built-in influent of bsm2.")
    private String influent = "";

    @Option(names = "--noise", paramLabel = "FILE", description = "Default: 14 days of seeded noise.")
    private String noise = "";

    @Option(names = "--days", description = "Of the open loop, and of the longer run in scale. Default: 609.")
    private int days = 609;

    @Option(names = "--closed-days", description = "Of the closed loop. Default: 61.")
    private int closedDays = 61;

    @Option(names = "--repeats", description = "The fastest of so many runs counts. Default: 2.")
    private int repeats = 2;

    @Option(names = "--wide", description = "Search the peer's settings and compiler flags first.")
    private boolean wide;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Speed())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    /** Exit code 1 means that Petersen's default settings miss the accuracy. */
    @Override
    public Integer call() throws IOException {
        Bench bench = new Bench(Path.of(System.getProperty("petersen.root")), influent, noise, repeats);
        boolean accurate = true;
        if (rows.contains(Row.OPEN)) {
            accurate &= new Race(bench, false, days).run(wide);
        }
        if (rows.contains(Row.CLOSED)) {
            accurate &= new Race(bench, true, closedDays).run(wide);
        }
        if (rows.contains(Row.START)) {
            StartUp.run(bench);
        }
        if (rows.contains(Row.SCALE)) {
            Scaling.run(bench, days);
        }
        bench.printSummary();
        return accurate ? 0 : 1;
    }
}
