package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.petersen.tests.benchmark.Bench.Timing;
import org.petersen.tests.benchmark.Race.Entry;

/** The exported C under CVODE with KLU. */
final class Peer {
    private static final int SAMPLES_A_DAY = 96;
    private static final double RUNG = 1.2;
    private static final int MOST_RUNGS = 25;
    private static final String PLAIN = "-O2 -DSTOCK_SUNDIALS";
    private static final String NATIVE = "-O3 -march=native -fno-math-errno";

    private final List<List<String>> choices;

    private final Bench bench;
    private final Path source;
    private final List<String> inputs;
    private final String problem;
    private final int days;
    private final int searchDays;
    private final Settings start;
    final double[] reference;

    private record Settings(double rtol, List<String> choices) {
        static Settings parse(List<String> lines) {
            return new Settings(Double.parseDouble(lines.get(0)), lines.subList(1, lines.size()));
        }

        Settings times(double factor) {
            return new Settings(rtol * factor, choices);
        }

        Settings with(int place, String choice) {
            List<String> changed = new ArrayList<>(choices);
            changed.set(place, choice);
            return new Settings(rtol, changed);
        }

        String options() {
            return String.format(
                    Locale.ROOT, "--rtol %.2e %s", rtol, String.join(" ", choices.subList(1, choices.size())));
        }
    }

    private record Attempt(Settings settings, double error, Timing timing) {
        boolean accurate() {
            return error <= Race.ACCURACY;
        }

        boolean beats(Attempt other) {
            return accurate() && (!other.accurate() || timing.statistic("seconds") < other.timing.statistic("seconds"));
        }
    }

    /** The {@code problem} is a key for the plant, the span and the inputs. */
    Peer(Bench bench, Path source, List<String> inputs, String problem, int days, boolean closed) throws IOException {
        this.bench = bench;
        this.source = source;
        this.inputs = inputs;
        this.problem = problem;
        this.days = days;
        searchDays = Math.min(days, closed ? 7 : 42);
        choices = choices(closed);
        start = new Settings(
                closed ? 2e-3 : 5e-5,
                choices.stream().map(choice -> choice.get(0)).toList());
        reference = reference();
    }

    /**
     * The alternatives for each choice, of which the first are the compiler's. The first of each is the best known. Under
     * noise, steps of at most half its interval allow a tolerance ten times as loose, which saves nearly half of the steps.
     */
    private static List<List<String>> choices(boolean closed) {
        return List.of(
                List.of(NATIVE + " -funsafe-math-optimizations", NATIVE, "-O2"),
                closed
                        ? each("--max-step", "0.00035", "0.00047", "0.0007", "1", "0")
                        : each("--max-step", "1", "0.0052", "0.0026", "0"),
                each("--atol", "1e-6", "1e-8", "1e-5", "1e-4"),
                each("--max-order", "5", "4", "3", "2"),
                closed ? each("--jacobian-every", "5", "2", "20") : each("--jacobian-every", "20", "5", "50"),
                each("--setup-every", "20", "10", "50"));
    }

    private static List<String> each(String option, String... values) {
        return Arrays.stream(values).map(value -> option + " " + value).toList();
    }

    /** A kept one counts only if today's equations repeat its first day, whatever the form that they now have. */
    private double[] reference() throws IOException {
        String name = "reference-" + problem + ".csv";
        Settings tight = new Settings(1e-8, List.of(NATIVE, "--atol 1e-10 --max-step 0"));
        Cache.Maker maker = file -> {
            bench.say("  the reference at 1e-8 ...");
            Files.writeString(file, bench.time(command(tight, days)).out());
        };
        double[] kept = course(Files.readString(bench.cache.get(name, maker)));
        // With the compiler's flags of the timed runs, which spares a compilation.
        Path known = bench.cache.folder().resolve(settingsName());
        Settings timed = Files.exists(known) ? Settings.parse(Files.readAllLines(known)) : start;
        double[] today = course(
                bench.time(command(tight.with(0, timed.choices.get(0)), 1)).out());
        return Race.error(today, Arrays.copyOf(kept, today.length)) < Race.ACCURACY / 100
                ? kept
                : course(Files.readString(bench.cache.renew(name, maker)));
    }

    /** Finds the settings and compiles, so that only timed runs are left. */
    void prepare(boolean search) throws IOException {
        if (search) {
            // What wins over the first days, on a noisy clock, must win again over all of them.
            Attempt found = loosest(search(), days);
            Attempt known = loosest(start, days);
            bench.cache.renew(settingsName(), file -> save(found.beats(known) ? found : known, file));
        }
        compiled(settings().choices.get(0));
        compiled(PLAIN);
    }

    private String settingsName() {
        return "settings-" + problem + ".txt";
    }

    private Settings settings() throws IOException {
        return Settings.parse(Files.readAllLines(
                bench.cache.get(settingsName(), file -> save(loosest(start, days), file))));
    }

    private static void save(Attempt found, Path file) throws IOException {
        Files.writeString(file, found.settings.rtol + "\n" + String.join("\n", found.settings.choices) + "\n");
    }

    /** The error is measured again, since it moves with the last digits of the start values. */
    Entry tuned() throws IOException {
        Attempt first = accurate(settings(), days, 1.05);
        if (!first.accurate()) {
            throw new IllegalStateException("the peer does not reach the accuracy: " + first.settings);
        }
        List<Timing> runs = new ArrayList<>(List.of(first.timing));
        runs.addAll(bench.times(command(first.settings, days), bench.repeats - 1));
        return entry(first, runs);
    }

    /** With the same settings, but built as most people would: {@code -O2}, and the library's own loops. */
    Entry plain() throws IOException {
        Attempt attempt = accurate(settings().with(0, PLAIN), days, 1.05);
        return entry(attempt, List.of(attempt.timing));
    }

    private static Entry entry(Attempt attempt, List<Timing> runs) {
        return new Entry(
                "gcc " + attempt.settings.choices.get(0) + "`, `" + attempt.settings.options(), attempt.error, runs);
    }

    /** Changes one choice after the other, each at its own loosest tolerance, over the first days. */
    private Settings search() throws IOException {
        Attempt best = loosest(start, searchDays);
        for (int i = 0; i < choices.size(); i++) {
            for (String choice : choices.get(i).subList(1, choices.get(i).size())) {
                Attempt other = loosest(best.settings.with(i, choice), searchDays);
                best = other.beats(best) ? other : best;
            }
        }
        return best.settings;
    }

    /** The error does not rise steadily with the tolerance, so it takes two misses in a row to end the climb. */
    private Attempt loosest(Settings from, int span) throws IOException {
        Attempt best = accurate(from, span, RUNG);
        Settings next = best.settings;
        for (int rung = 0, misses = next.equals(from) ? 0 : 2; rung < MOST_RUNGS && misses < 2; rung++) {
            next = next.times(RUNG);
            Attempt attempt = run(next, span);
            misses = attempt.accurate() ? 0 : misses + 1;
            best = attempt.accurate() ? attempt : best;
        }
        return best;
    }

    private Attempt accurate(Settings from, int span, double factor) throws IOException {
        Attempt attempt = run(from, span);
        for (int rung = 0; rung < MOST_RUNGS / 2 && !attempt.accurate(); rung++) {
            attempt = run(attempt.settings.times(1 / factor), span);
        }
        return attempt;
    }

    private Attempt run(Settings settings, int span) throws IOException {
        List<String> command = command(settings, span);
        Timing timing;
        try {
            timing = bench.time(command);
        } catch (IllegalStateException e) {
            bench.say("  %s", e.getMessage().strip());
            return new Attempt(settings, Double.POSITIVE_INFINITY, new Timing(0, 0, 0, "", ""));
        }
        double error = Race.error(course(timing.out()), Arrays.copyOf(reference, span * SAMPLES_A_DAY + 1));
        bench.say(
                "  CVODE %s %s, %d days: error %.2e, %.2f s",
                settings.choices.get(0), settings.options(), span, error, timing.statistic("seconds"));
        return new Attempt(settings, error, timing);
    }

    private static double[] course(String printed) {
        return printed.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray();
    }

    private List<String> command(Settings settings, int span) throws IOException {
        return Bench.command(
                compiled(settings.choices.get(0)),
                inputs,
                List.of("--statistics", "--duration", span, "--steps", span * SAMPLES_A_DAY),
                List.of(settings.options().split(" ")));
    }

    private Path compiled(String flags) throws IOException {
        // The steady state follows from the rest, but its last digits move with any change to Petersen's solver.
        String equations = Files.readString(source).replaceAll("(?m)^ *\\{.*_at_start\\), FIXED.*$", "");
        return bench.cache.get("peer-" + Cache.key(equations, flags), program -> {
            Timing build = bench.time(Bench.command(
                    "gcc",
                    List.of(flags.split(" ")),
                    List.of(source, "-o", program, "-I/usr/include/suitesparse"),
                    List.of("-lsundials_cvode", "-lsundials_sunlinsolklu", "-lm")));
            bench.say("  gcc %s: %.1f s of CPU time, which does not count", flags, build.cpu());
        });
    }
}
