package org.petersen.bsm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.solve.Statistics;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/**
 * Runs a plant by its protocol: the steady state on its constant influent, the run-in, and the run that is evaluated.
 *
 * <pre>{@code
 * Result result = Benchmark.of(plant).influent(InfluentFile.read(path).into(plant)).run();
 * }</pre>
 *
 * Its methods change it and return it, so it belongs to one thread.
 */
public final class Benchmark {
    private static final int MOST_SAMPLES = 10_000_000;

    private final Plant plant;
    private final Protocol protocol;
    private Tolerances tolerances = Tolerances.PLANT;
    private Optional<Influent> influent = Optional.empty();
    private Optional<Influent> runIn = Optional.empty();
    private Extension extension = Extension.REFUSE;
    private List<String> recorded = List.of();
    private DoubleConsumer progress = share -> {};

    private Benchmark(Plant plant) {
        this.plant = plant;
        this.protocol = plant.protocol();
    }

    public static Benchmark of(Plant plant) {
        return new Benchmark(plant);
    }

    public Benchmark tolerances(Tolerances value) {
        tolerances = value;
        return this;
    }

    /** The influent of the run. Without one, the plant's constant influent goes on. */
    public Benchmark influent(Influent value) {
        influent = Optional.of(value);
        return this;
    }

    /** The influent of the run-in. Without one, that of the run is used. */
    public Benchmark runIn(Influent value) {
        runIn = Optional.of(value);
        return this;
    }

    public Benchmark extension(Extension value) {
        extension = value;
        return this;
    }

    /** The plant variables, such as {@code effluent.S_NH}, that {@link Result#series} is to hold. */
    public Benchmark record(Collection<String> variables) {
        recorded = variables.stream().distinct().toList();
        return this;
    }

    /** Is told after each sample what share of the run, from 0 to 1, is done. */
    public Benchmark progress(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /** The steady state on the constant influent, with its criteria. */
    public Result steady() {
        Session session = new Session(plant, tolerances, new Window(1, 0));
        Recording recording = new Recording(session, recorded, 1);
        session.settle();
        session.sample();
        recording.take();
        return session.result(recording, Optional.empty());
    }

    public Result run() {
        int first = samplesBefore(protocol.evaluateFrom());
        int end = samplesBefore(protocol.duration().orElseGet(this::lengthOfInfluent));
        double days = time(end);
        if (first >= end) {
            throw new InputException(plant.about().source() + ": the evaluation starts at day "
                    + Numbers.rounded(protocol.evaluateFrom()) + ", but the run ends at day " + Numbers.rounded(days)
                    + ". Set protocol.evaluateFrom lower.");
        }
        double runInDays = protocol.runIn() > 0
                ? protocol.runIn()
                : runIn.map(this::length).orElse(0.0);
        List<String> warnings = new ArrayList<>();
        Optional<Influent> before = runInDays > 0 ? runIn.or(() -> influent) : Optional.empty();
        Optional<TimeSeries> during = influent.map(given -> cover(given, days, "run", warnings));
        Optional<TimeSeries> ahead = before.map(given -> cover(given, runInDays, "run-in", warnings));

        Session session = new Session(plant, tolerances, new Window(end - first, protocol.interval()));
        session.warnings.addAll(warnings);
        describe(session, runInDays, days);
        Recording recording = new Recording(session, recorded, end + 1);
        session.settle();
        long started = System.nanoTime();
        int runInSamples = samplesBefore(runInDays);
        double total = runInSamples + end;
        ahead.ifPresent(series -> session.drive(series, before.orElseThrow().source()));
        for (int k = 1; k <= runInSamples; k++) {
            session.simulation.advanceTo(Math.min(time(k), runInDays));
            progress.accept(k / total);
        }
        session.simulation.resetClock(0);
        during.ifPresent(series -> session.drive(series, influent.orElseThrow().source()));
        for (int k = 0; k <= end; k++) {
            session.simulation.advanceTo(time(k));
            recording.take();
            if (k >= first) {
                session.sample();
            }
            progress.accept((runInSamples + k) / total);
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        Statistics effort = session.simulation.statistics();
        return session.result(
                recording, Optional.of(new Result.Run(time(first), days, seconds, effort.steps(), effort.rejected())));
    }

    private void describe(Session session, double runInDays, double days) {
        if (influent.isEmpty() && runIn.isPresent()) {
            throw new InputException("a run-in was given, but no influent for the run itself. Give both.");
        }
        if (influent.isEmpty()) {
            session.warnings.add(
                    "no influent was given, so the plant's own goes on. The benchmarks' published dynamic figures"
                            + " need their influent files.");
        }
        if (runInDays > 0) {
            String on = runIn.map(Influent::source)
                    .or(() -> influent.map(own -> "the influent itself, " + own.source()))
                    .orElse("the plant's own influent");
            session.notes.add("Run in for " + Numbers.rounded(runInDays) + " d on " + on + ".");
        }
        if (runInDays > 0 && session.dependsOnTime()) {
            session.warnings.add(
                    "the plant's formulas of time act in the run-in, and from day 0 again in the run. For a run from the steady state, set protocol.runIn to 0.");
        }
        influent.filter(given -> length(given) > 2 * days)
                .ifPresent(given -> session.notes.add(
                        "The run uses " + Numbers.rounded(days) + " of the " + Numbers.rounded(length(given))
                                + " days of " + given.source() + ", whose times are taken as days."));
    }

    private TimeSeries cover(Influent given, double days, String part, List<String> warnings) {
        warnings.addAll(given.warnings());
        return new Coverage(given).over(days, part, extension, protocol, warnings);
    }

    private double lengthOfInfluent() {
        return influent.map(this::length)
                .orElseThrow(() -> new InputException(plant.about().source()
                        + ": the run has no length. Give an influent, or set protocol.duration."));
    }

    private double length(Influent given) {
        return new Coverage(given).length(protocol.interval());
    }

    /** By division, so that 96 samples of 1/96 d make exactly one day. */
    private double time(int sample) {
        return sample / (1 / protocol.interval());
    }

    private int samplesBefore(double day) {
        double samples = Math.ceil(day / protocol.interval() - 1e-6);
        if (samples > MOST_SAMPLES) {
            throw new InputException(plant.about().source() + ": " + Numbers.rounded(day) + " days make more than "
                    + MOST_SAMPLES + " samples. Set protocol.interval higher.");
        }
        return (int) samples;
    }
}
