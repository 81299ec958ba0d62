package org.petersen.tests.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.exchange.Csv;
import org.petersen.system.TimeSeries;

/** The input files, the timing of processes, and the table of results. */
final class Bench {
    private static final int MINUTES_A_DAY = 1440;

    final Path root;
    final Path work;
    final Cache cache;
    final int repeats;
    private final String influent;
    private final String noise;
    private final List<String> summary = new ArrayList<>();
    private boolean generated;

    /** One process: its wall and CPU seconds, its peak resident memory, and what it printed. */
    record Timing(double seconds, double cpu, double megabytes, String out, String err) {
        String summary() {
            return text("%.2f s, %.0f MB", seconds, megabytes);
        }

        /** The number after a key in the solver's statistics, which are JSON for Petersen. */
        double statistic(String key) {
            int solver = out.lastIndexOf("\"solver\"");
            Matcher match =
                    Pattern.compile(key + "\"? ?[:=] ?([-+.\\deE]+)").matcher(solver < 0 ? err : out.substring(solver));
            if (!match.find()) {
                throw new IllegalStateException("the run did not report its " + key + ": " + err);
            }
            return Double.parseDouble(match.group(1));
        }
    }

    Bench(Path root, Path cache, String influent, String noise, int repeats) throws IOException {
        this.root = root;
        this.cache = new Cache(cache.toAbsolutePath());
        this.influent = influent;
        this.noise = noise;
        this.repeats = repeats;
        work = Files.createDirectories(root.resolve("target/benchmark"));
        say(
                "%d cores, Java %s, %s",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                time(List.of("gcc", "--version")).out().lines().findFirst().orElseThrow());
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        if (load > 1.5) {
            say("The load is %.1f. Times from a busy machine mean little.", load);
        }
    }

    Path influent() throws IOException {
        Path file = influent.isEmpty() ? work.resolve("built-in.csv") : Path.of(influent);
        if (influent.isEmpty() && !generated) {
            time(petersen("influent", "--out", file));
            generated = true;
        }
        return file;
    }

    Path noise() {
        if (!noise.isEmpty()) {
            return Path.of(noise);
        }
        double[] times = IntStream.rangeClosed(0, 14 * MINUTES_A_DAY)
                .mapToDouble(minute -> (double) minute / MINUTES_A_DAY)
                .toArray();
        Random random = new Random(1);
        double[] values =
                DoubleStream.generate(random::nextGaussian).limit(times.length).toArray();
        Path file = work.resolve("seeded-noise.csv");
        Csv.write(new TimeSeries(times, Map.of("n1", values)), file);
        return file;
    }

    List<String> petersen(Object... arguments) {
        return command(root.resolve("petersen"), arguments);
    }

    static List<String> command(Object program, Object... arguments) {
        return Stream.concat(Stream.of(program), Stream.of(arguments).flatMap(Bench::words))
                .map(Object::toString)
                .toList();
    }

    private static Stream<?> words(Object argument) {
        return argument instanceof List<?> list ? list.stream() : Stream.of(argument);
    }

    /** Throws an {@link IllegalStateException} if it fails. */
    Timing time(List<String> command) throws IOException {
        Path out = work.resolve("out.txt");
        Path err = work.resolve("err.txt");
        Path usage = work.resolve("usage.txt");
        ProcessBuilder builder = new ProcessBuilder(command("/usr/bin/time", "-f", "%U %S %M", "-o", usage, command))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        long started = System.nanoTime();
        int exit = builder.start().onExit().join().exitValue();
        double seconds = (System.nanoTime() - started) / 1e9;
        if (exit != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed: " + Files.readString(err));
        }
        double[] used = Stream.of(Files.readString(usage).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Timing(
                seconds, used[0] + used[1], used[2] * 1024 / 1e6, Files.readString(out), Files.readString(err));
    }

    List<Timing> times(List<String> command, int count) throws IOException {
        List<Timing> runs = new ArrayList<>();
        while (runs.size() < count) {
            runs.add(time(command));
        }
        return runs;
    }

    static Timing fastest(List<Timing> runs) {
        return runs.stream().min(Comparator.comparingDouble(Timing::seconds)).orElseThrow();
    }

    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    void say(String format, Object... values) {
        System.out.println(text(format, values));
    }

    /** Adds a row: the work, Petersen's figures, what they are compared with, the ratio and the target. */
    void conclude(boolean met, String... cells) {
        summary.add("| " + String.join(" | ", cells) + (met ? ": met |" : ": **missed** |"));
    }

    void printSummary() {
        if (!summary.isEmpty()) {
            say("%n| Work | Petersen | Compared with | Ratio | Target |%n|---|---|---|---|---|");
            summary.forEach(System.out::println);
        }
    }
}
