package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.petersen.bsm.Benchmark;
import org.petersen.exchange.Csv;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.exchange.SourceCode;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;
import org.petersen.tests.benchmark.Bench.Timing;

/** BSM2 in Petersen and as exported C, each at its fastest settings that are accurate enough. */
final class Race {
    static final double ACCURACY = 2e-4;

    private static final String JUDGED = "effluent.S_NH";
    private static final Tolerances REFERENCE = new Tolerances(1e-8, 1e-10);
    private static final List<Double> LOOSER = List.of(8.0, 5.6, 4.0, 2.8, 2.0, 1.4);

    private final Bench bench;
    private final boolean closed;
    private final int days;
    private final String name;
    private final Plant plant;
    private final Influent influent;

    /** The settings of one side, its error, and its runs. */
    record Entry(String settings, double error, List<Timing> runs) {
        double solver() {
            return runs.stream()
                    .mapToDouble(run -> run.statistic("seconds"))
                    .min()
                    .orElseThrow();
        }

        Timing whole() {
            return Bench.fastest(runs);
        }
    }

    Race(Bench bench, boolean closed, int days) throws IOException {
        this.bench = bench;
        this.closed = closed;
        this.days = days;
        name = closed ? "bsm2-closed-loop" : "bsm2";
        plant = Library.plant(name).with("protocol.duration", days).with("protocol.evaluateFrom", evaluateFrom(days));
        influent = InfluentFile.read(bench.influent()).into(plant);
    }

    /** The same share of the run as in the protocol. */
    static int evaluateFrom(double days) {
        return (int) (days * 245 / 609);
    }

    /** Returns whether Petersen's default settings are accurate enough. */
    boolean run(boolean wide) throws IOException {
        bench.say("%n%s, %d days", name, days);
        Path source = bench.work.resolve(name + ".c");
        SourceCode.of(plant, List.of(JUDGED)).write(source);
        List<String> inputs = inputsOfPeer();
        double[] reference = reference(source, inputs);
        double standardError = error(course(Tolerances.PLANT), reference);
        Entry standard = ours(Tolerances.PLANT, standardError);
        Entry ours = standardError <= ACCURACY ? loosest(reference, standard) : tightened(reference);
        Peer peer = new Peer(bench, source, inputs, reference, closed);
        Entry tuned = peer.best(wide);
        Entry stock = peer.stock(tuned.settings());
        bench.say(
                "%n| | Settings | Error | Steps | Solver, s | Process, s | CPU, s | Peak MB |%n|%s", "---|".repeat(8));
        show("Petersen, default", standard);
        show("Petersen, fastest", ours);
        show("CVODE, tuned", tuned);
        show("CVODE, stock", stock);
        conclude(standard, ours, tuned, stock);
        return standardError <= ACCURACY;
    }

    private void conclude(Entry standard, Entry ours, Entry tuned, Entry stock) {
        String work = "BSM2 " + (closed ? "closed loop with noise, " : "open loop, ") + days + " days, ";
        bench.conclude(work + "default error", "2e-4", standard.error <= ACCURACY, "%.1e", standard.error);
        int goal = closed ? 3 : 5;
        String format = "%.1f times as fast as tuned CVODE, %.1f times as stock";
        double ratio = tuned.solver() / ours.solver();
        bench.conclude(work + "solver", goal + " times", ratio >= goal, format, ratio, stock.solver() / ours.solver());
        if (!closed) {
            Timing whole = ours.whole();
            double all = tuned.whole().seconds() / whole.seconds();
            bench.conclude(
                    work + "whole process",
                    "3 times, 400 MB",
                    all >= 3 && whole.megabytes() < 400,
                    format + ", %.0f MB",
                    all,
                    stock.whole().seconds() / whole.seconds(),
                    whole.megabytes());
        }
    }

    private void show(String side, Entry entry) {
        Timing whole = entry.whole();
        bench.say(
                "| %s | `%s` | %.1e | %,.0f | %.2f | %.2f | %.2f | %.0f |",
                side,
                entry.settings,
                entry.error,
                whole.statistic("steps"),
                entry.solver(),
                whole.seconds(),
                whole.cpu(),
                whole.megabytes());
    }

    /** Plain files with only the columns that it needs. The noise is repeated, as Petersen repeats it. */
    private List<String> inputsOfPeer() {
        Path file = bench.work.resolve("peer-influent.csv");
        Csv.write(influent.series(), file);
        List<String> options = new ArrayList<>(List.of("--input", file.toString()));
        if (closed) {
            TimeSeries once = NoiseFile.read(bench.noise()).series();
            int rows = once.rows() - 1;
            double[] first = once.column(once.names().get(0));
            int count = (int) Math.ceil(days / once.time(rows) * rows) + 2;
            double[] times = new double[count];
            double[] values = new double[count];
            Arrays.setAll(times, i -> once.time(i % rows) + Math.floorDiv(i, rows) * once.time(rows));
            Arrays.setAll(values, i -> first[i % rows]);
            Path noise = bench.work.resolve("peer-noise.csv");
            Csv.write(new TimeSeries(times, Map.of("n1", values)), noise);
            options.addAll(List.of("--input", noise.toString()));
        }
        return options;
    }

    /** Kept for as long as the equations and the inputs stay the same. */
    private double[] reference(Path source, List<String> inputs) throws IOException {
        List<Integer> hashes =
                new ArrayList<>(List.of(days, Files.readString(source).hashCode()));
        for (int i = 1; i < inputs.size(); i += 2) {
            hashes.add(Files.readString(Path.of(inputs.get(i))).hashCode());
        }
        Path file = bench.work.resolve("reference-" + Integer.toHexString(hashes.hashCode()) + ".txt");
        if (!Files.exists(file)) {
            bench.say("  the reference at 1e-8 ...");
            Files.write(
                    file,
                    Arrays.stream(course(REFERENCE)).mapToObj(Double::toString).toList());
        }
        return Files.readAllLines(file).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private double[] course(Tolerances tolerances) {
        Benchmark benchmark = Benchmark.of(plant).influent(influent).tolerances(tolerances);
        if (closed) {
            benchmark.noise(NoiseFile.read(bench.noise()));
        }
        return benchmark.record(List.of(JUDGED)).run().series().column(JUDGED);
    }

    private Entry loosest(double[] reference, Entry standard) throws IOException {
        for (double factor : LOOSER) {
            double error = errorAt(factor, reference);
            if (error <= ACCURACY) {
                Entry entry = ours(scaled(factor), error);
                return entry.solver() < standard.solver() ? entry : standard;
            }
        }
        return standard;
    }

    private Entry tightened(double[] reference) throws IOException {
        for (double factor = 0.7; ; factor *= 0.7) {
            double error = errorAt(factor, reference);
            if (error <= ACCURACY) {
                return ours(scaled(factor), error);
            }
        }
    }

    private double errorAt(double factor, double[] reference) {
        double error = error(course(scaled(factor)), reference);
        bench.say("  Petersen --rtol %.2g: error %.2e", scaled(factor).relative(), error);
        return error;
    }

    private static Tolerances scaled(double factor) {
        return new Tolerances(Tolerances.PLANT.relative() * factor, Tolerances.PLANT.absolute() * factor);
    }

    private Entry ours(Tolerances tolerances, double error) throws IOException {
        List<String> command = bench.petersen(
                "simulate",
                name,
                List.of("--json", "--influent", bench.influent()),
                closed ? List.of("--noise", bench.noise()) : List.of(),
                List.of("--set", "protocol.duration=" + days, "--set", "protocol.evaluateFrom=" + evaluateFrom(days)),
                List.of("--rtol", tolerances.relative(), "--atol", tolerances.absolute()));
        return new Entry("--rtol " + (float) tolerances.relative(), error, bench.times(command, bench.repeats));
    }

    /** The root mean square of the difference, over the mean of the reference, for as many samples as there are. */
    static double error(double[] course, double[] reference) {
        double squares = IntStream.range(0, course.length)
                .mapToDouble(i -> Math.pow(course[i] - reference[i], 2))
                .average()
                .orElseThrow();
        return Math.sqrt(squares)
                / Arrays.stream(reference, 0, course.length).average().orElseThrow();
    }
}
