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
    private static final List<Double> LOOSER = List.of(1.4, 2.0, 2.8, 4.0, 5.6, 8.0);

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

        String summary() {
            return Bench.text("%.2f s, %,.0f steps, error %.1e", solver(), whole().statistic("steps"), error);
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

    Peer peer(boolean search) throws IOException {
        bench.say("%n%s, %d days", name, days);
        Path source = bench.work.resolve(name + ".c");
        SourceCode.of(plant, List.of(JUDGED)).write(source);
        List<String> inputs = inputsOfPeer();
        List<Object> causes = new ArrayList<>(List.of(name, days));
        for (int i = 1; i < inputs.size(); i += 2) {
            causes.add(Cache.key(Files.readString(Path.of(inputs.get(i)))));
        }
        Peer peer = new Peer(bench, source, inputs, Cache.key(causes), days, closed);
        peer.prepare(search);
        return peer;
    }

    /** Returns whether Petersen's default settings are accurate enough. */
    boolean run(Peer peer) throws IOException {
        Entry standard = ours(1, errorAt(1, peer.reference));
        boolean accurate = standard.error <= ACCURACY;
        Entry ours = accurate ? loosest(peer.reference, standard) : tightened(peer.reference);
        Entry tuned = peer.tuned();
        Entry plain = peer.plain();
        bench.say(
                "%n| | Settings | Error | Steps | Solver, s | Process, s | CPU, s | Peak MB |%n|%s", "---|".repeat(8));
        show("Petersen, default", standard);
        show("Petersen, fastest", ours);
        show("CVODE, tuned", tuned);
        show("CVODE, plain", plain);
        conclude(standard, ours, tuned, plain);
        return accurate;
    }

    private void conclude(Entry standard, Entry ours, Entry tuned, Entry plain) {
        String work = "BSM2 " + (closed ? "closed loop with noise, " : "open loop, ") + days + " days";
        int goal = closed ? 3 : 5;
        String format = "**%.1f** times as fast (plain build: %.1f)";
        double ratio = tuned.solver() / ours.solver();
        bench.conclude(
                ratio >= goal,
                work + ", solver alone",
                ours.summary(),
                "CVODE: " + tuned.summary(),
                Bench.text(format, ratio, plain.solver() / ours.solver()),
                "at least " + goal);
        if (!closed) {
            Timing whole = ours.whole();
            double all = tuned.whole().seconds() / whole.seconds();
            bench.conclude(
                    all >= 3 && whole.megabytes() < 400,
                    "The same, whole process",
                    whole.summary(),
                    "CVODE: " + tuned.whole().summary(),
                    Bench.text(format, all, plain.whole().seconds() / whole.seconds()),
                    "at least 3, under 400 MB");
        }
        bench.conclude(
                standard.error <= ACCURACY,
                "The same at default settings, solver alone",
                standard.summary(),
                "",
                Bench.text("%.1f times as fast", tuned.solver() / standard.solver()),
                "error at most 2e-4");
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

    private Entry loosest(double[] reference, Entry standard) throws IOException {
        double factor = 1;
        double error = standard.error;
        for (int rung = 0, misses = 0; rung < LOOSER.size() && misses < 2; rung++) {
            double found = errorAt(LOOSER.get(rung), reference);
            misses = found <= ACCURACY ? 0 : misses + 1;
            if (found <= ACCURACY) {
                factor = LOOSER.get(rung);
                error = found;
            }
        }
        Entry entry = factor == 1 ? standard : ours(factor, error);
        return entry.solver() < standard.solver() ? entry : standard;
    }

    private Entry tightened(double[] reference) throws IOException {
        for (double factor = 0.7; factor > 0.01; factor *= 0.7) {
            double error = errorAt(factor, reference);
            if (error <= ACCURACY) {
                return ours(factor, error);
            }
        }
        throw new IllegalStateException("Petersen does not reach the accuracy");
    }

    private double errorAt(double factor, double[] reference) {
        Benchmark benchmark = Benchmark.of(plant).influent(influent).tolerances(scaled(factor));
        if (closed) {
            benchmark.noise(NoiseFile.read(bench.noise()));
        }
        double error = error(benchmark.record(List.of(JUDGED)).run().series().column(JUDGED), reference);
        bench.say("  Petersen --rtol %.2g: error %.2e", scaled(factor).relative(), error);
        return error;
    }

    private static Tolerances scaled(double factor) {
        return new Tolerances(Tolerances.PLANT.relative() * factor, Tolerances.PLANT.absolute() * factor);
    }

    private Entry ours(double factor, double error) throws IOException {
        Tolerances tolerances = scaled(factor);
        List<String> command = bench.petersen(
                "simulate",
                name,
                List.of("--json", "--influent", bench.influent()),
                closed ? List.of("--noise", bench.noise()) : List.of(),
                List.of("--set", "protocol.duration=" + days, "--set", "protocol.evaluateFrom=" + evaluateFrom(days)),
                List.of("--rtol", tolerances.relative(), "--atol", tolerances.absolute()));
        return new Entry("--rtol " + (float) tolerances.relative(), error, bench.times(command, bench.repeats));
    }

    /** The root mean square of the difference, over the mean of the reference. */
    static double error(double[] course, double[] reference) {
        if (course.length != reference.length) {
            throw new IllegalStateException(course.length + " samples, but the reference has " + reference.length);
        }
        double squares = IntStream.range(0, course.length)
                .mapToDouble(i -> Math.pow(course[i] - reference[i], 2))
                .average()
                .orElseThrow();
        return Math.sqrt(squares) / Arrays.stream(reference).average().orElseThrow();
    }
}
