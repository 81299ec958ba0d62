package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.petersen.tests.benchmark.Bench.Timing;
import org.petersen.tests.benchmark.Race.Entry;

/** The exported C under CVODE with KLU. */
final class Peer {
    private static final int SAMPLES_A_DAY = 96;
    private static final double RUNG = 1.25;

    /** The alternatives for each choice. The first of each won the wide search. */
    private static final List<List<String>> CHOICES = List.of(
            List.of("--max-step 1", "--max-step 0.0105", "--max-step 0"),
            List.of("--max-order 5", "--max-order 4", "--max-order 3", "--max-order 2"),
            List.of("--jacobian-every 20", "--jacobian-every 5", "--jacobian-every 50"),
            List.of("--setup-every 20", "--setup-every 10", "--setup-every 50"),
            List.of("--atol 1e-6", "--atol 1e-8", "--atol 1e-5"));

    private static final List<String> FLAGS = List.of("-O3 -march=native -fno-math-errno", "-O2", "-O3");

    private final Bench bench;
    private final Path source;
    private final List<String> inputs;
    private final double[] reference;
    private final int days;
    private final int searchDays;
    private final Map<String, Path> programs = new HashMap<>();

    private String flags = FLAGS.get(0);
    /** Where the search for the loosest tolerance begins. */
    private double rtol;

    Peer(Bench bench, Path source, List<String> inputs, double[] reference, boolean closed) {
        this.bench = bench;
        this.source = source;
        this.inputs = inputs;
        this.reference = reference;
        days = reference.length / SAMPLES_A_DAY;
        searchDays = Math.min(days, closed ? 10 : 61);
        rtol = closed ? 2e-4 : 5e-5;
    }

    Entry best(boolean wide) throws IOException {
        List<String> chosen =
                new ArrayList<>(CHOICES.stream().map(choice -> choice.get(0)).toList());
        if (wide) {
            search(chosen);
        }
        Entry entry = loosest(chosen, days);
        List<Timing> runs = new ArrayList<>(entry.runs());
        runs.addAll(bench.times(command(flags, entry.settings(), days), bench.repeats - 1));
        return new Entry(entry.settings(), entry.error(), runs);
    }

    /** As most people would run it: {@code -O2}, and the library's own loops. */
    Entry stock(String settings) throws IOException {
        return run("-O2 -DSTOCK_SUNDIALS", settings, days);
    }

    /** Changes one choice after the other, each at its own loosest tolerance, over the first days. */
    private void search(List<String> chosen) throws IOException {
        Entry best = loosest(chosen, searchDays);
        for (int i = 0; i < CHOICES.size(); i++) {
            for (String alternative : CHOICES.get(i).subList(1, CHOICES.get(i).size())) {
                String before = chosen.set(i, alternative);
                Entry entry = loosest(chosen, searchDays);
                if (entry.error() <= Race.ACCURACY && entry.solver() < best.solver()) {
                    best = entry;
                } else {
                    chosen.set(i, before);
                }
            }
        }
        for (String other : FLAGS.subList(1, FLAGS.size())) {
            Entry entry = run(other, best.settings(), searchDays);
            if (entry.solver() < best.solver()) {
                best = entry;
                flags = other;
            }
        }
        bench.say("  best: gcc %s, %s", flags, best.settings());
    }

    /** Walks a ladder of tolerances to the last rung that is accurate enough. */
    private Entry loosest(List<String> chosen, int span) throws IOException {
        double tolerance = rtol;
        Entry entry = run(flags, settings(tolerance, chosen), span);
        boolean up = entry.error() <= Race.ACCURACY;
        for (int rung = 0; rung < 12 && (up || entry.error() > Race.ACCURACY); rung++) {
            tolerance = up ? tolerance * RUNG : tolerance / RUNG;
            Entry next = run(flags, settings(tolerance, chosen), span);
            if (up && next.error() > Race.ACCURACY) {
                break;
            }
            entry = next;
        }
        if (span == days && span > searchDays && !(entry.error() <= Race.ACCURACY)) {
            throw new IllegalStateException("the peer does not reach the accuracy: " + entry.settings());
        }
        return entry;
    }

    private static String settings(double tolerance, List<String> chosen) {
        return String.format(Locale.ROOT, "--rtol %.2g %s", tolerance, String.join(" ", chosen));
    }

    private Entry run(String compilerFlags, String settings, int span) throws IOException {
        Timing timing = bench.time(command(compilerFlags, settings, span));
        double[] course = timing.out()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray();
        Entry entry = new Entry(settings, Race.error(course, reference), List.of(timing));
        bench.say("  CVODE %s, %d days: error %.2e, %.2f s", settings, span, entry.error(), entry.solver());
        return entry;
    }

    private List<String> command(String compilerFlags, String settings, int span) throws IOException {
        return Bench.command(
                compiled(compilerFlags),
                inputs,
                List.of("--statistics", "--duration", span, "--steps", span * SAMPLES_A_DAY),
                List.of(settings.split(" ")));
    }

    private Path compiled(String compilerFlags) throws IOException {
        if (!programs.containsKey(compilerFlags)) {
            Path program = bench.work.resolve("peer" + programs.size());
            Timing build = bench.time(Bench.command(
                    "gcc",
                    List.of(compilerFlags.split(" ")),
                    List.of(source, "-o", program, "-I/usr/include/suitesparse"),
                    List.of("-lsundials_cvode", "-lsundials_sunlinsolklu", "-lm")));
            bench.say("  gcc %s: %.1f s of CPU time, which does not count", compilerFlags, build.cpu());
            programs.put(compilerFlags, program);
        }
        return programs.get(compilerFlags);
    }
}
