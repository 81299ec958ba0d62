package org.petersen.bsm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.bsm.internal.sweep.Outline;
import org.petersen.math.Expr;
import org.petersen.plant.BlockType;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;

/**
 * Runs a plant by its protocol: the steady state on its constant influent, the run-in, and the run that is evaluated.
 *
 * <pre>{@code
 * Result result = Benchmark.of(plant).influent(InfluentFile.read(path).into(plant)).run();
 * }</pre>
 *
 * Its methods change it and return it, so it belongs to one thread. Whatever does not fit the plant is refused
 * with an {@link org.petersen.InputException} when a run starts. A solution that fails throws a {@link
 * org.petersen.SolverException}.
 */
public final class Benchmark {
    private final Plant plant;
    private Tolerances tolerances = Tolerances.PLANT;
    private Optional<Influent> influent = Optional.empty();
    private Optional<Influent> runIn = Optional.empty();
    private Optional<Noise> noise = Optional.empty();
    private Optional<Path> profiles = Optional.empty();
    private boolean constant;
    private Extension extension = Extension.REFUSE;
    private List<String> recorded = List.of();
    private final List<ControlLoop> loops = new ArrayList<>();
    private DoubleConsumer progress = share -> {};
    private Function<EquationSystem, CompiledPlant> compiler = CompiledPlant::new;
    private GeneratedInfluent generated = new GeneratedInfluent();

    private Benchmark(Plant plant) {
        this.plant = plant;
    }

    public static Benchmark of(Plant plant) {
        return new Benchmark(plant);
    }

    /** In place of {@link Tolerances#PLANT}. */
    public Benchmark tolerances(Tolerances value) {
        tolerances = value;
        return this;
    }

    /** The influent of the run. Without one it is generated, if the plant has a generator; or else the plant's own goes on. */
    public Benchmark influent(Influent value) {
        influent = Optional.of(value);
        constant = false;
        return this;
    }

    /** Lets the influent of the plant's file go on, though the plant has a generator. */
    public Benchmark constantInfluent() {
        influent = Optional.empty();
        constant = true;
        return this;
    }

    /** A folder of profiles for the generated influent: see {@link InfluentGenerator#profiles}. */
    public Benchmark profiles(Path folder) {
        profiles = Optional.of(folder);
        return this;
    }

    /** The influent of the run-in. Without one, that of the run is used. */
    public Benchmark runIn(Influent value) {
        runIn = Optional.of(value);
        return this;
    }

    /** The noise of the sensors. Without a table it is drawn, with the protocol's seed. */
    public Benchmark noise(Noise value) {
        noise = Optional.of(value);
        return this;
    }

    /** What stands in for an influent that is too short. By default the run is refused. */
    public Benchmark extension(Extension value) {
        extension = value;
        return this;
    }

    /** The plant variables, such as {@code effluent.S_NH}, that {@link Result#series} is to hold. */
    public Benchmark record(Collection<String> variables) {
        recorded = variables.stream().distinct().toList();
        return this;
    }

    /**
     * Adds the controller criteria, such as {@code name.IAE}, for a controller that is no block of the plant.
     *
     * @param error a formula for the setpoint less the true value, such as {@code 2 - tank5.S_O}
     * @param output a formula for what the controller sets, such as {@code tank5.kla}
     */
    public Benchmark assess(String name, String error, String output) {
        loops.add(new ControlLoop(name, Expr.parse(error), Expr.parse(output)));
        return this;
    }

    /** Is told after each sample what share of the run, from 0 to 1, is done. */
    public Benchmark progress(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /** For many runs of this benchmark, as it is now, with other values. */
    public CompiledBenchmark compile() {
        Benchmark options = copy(plant, compiler);
        options.generated = new GeneratedInfluent();
        return new CompiledBenchmark(plant, options);
    }

    Benchmark copy(Plant changed, Function<EquationSystem, CompiledPlant> code) {
        Benchmark copy = new Benchmark(changed);
        copy.tolerances = tolerances;
        copy.influent = influent;
        copy.runIn = runIn;
        copy.noise = noise;
        copy.profiles = profiles;
        copy.constant = constant;
        copy.extension = extension;
        copy.recorded = recorded;
        copy.loops.addAll(loops);
        copy.compiler = code;
        copy.generated = generated;
        return copy;
    }

    /** The steady state on the constant influent, with its criteria. */
    public Result steady() {
        Session session = steadySession();
        Recording recording = new Recording(session, recorded);
        session.settle();
        session.sample();
        return session.result(recording.series(recording.take(Rows.NONE)), Session.Remarks.NONE, Optional.empty());
    }

    private Session steadySession() {
        Session session = new Session(plant, compiler, tolerances, Optional.empty(), List.of());
        if (plant.controls().values().stream().anyMatch(block -> block.type() == BlockType.ON_OFF)) {
            session.notes.add(
                    "An on-off block has no steady state. Here it acts in proportion between its two thresholds.");
        }
        return session;
    }

    /** Runs the whole protocol, and evaluates it. */
    public Result run() {
        return start().finish();
    }

    /** Finds the steady state, and leaves the rest of the protocol to the caller. */
    public Trial start() {
        return start(Session::settle);
    }

    Outline outline(boolean steady) {
        if (!steady) {
            return start(session -> {}).outline();
        }
        Session session = steadySession();
        session.probe(recorded);
        return session.outline();
    }

    private Trial start(Consumer<Session> settling) {
        Feed feed = new Feed(
                plant, influent.<Supplier<Influent>>map(given -> () -> given).or(this::generated), runIn, extension);
        Timetable timetable = feed.timetable();
        Disturbances disturbances = new Disturbances(plant, noise);
        Session session = new Session(plant, compiler, tolerances, Optional.of(timetable), loops);
        Recording recording = new Recording(session, recorded);
        settling.accept(session);
        Consumer<Simulation> startOfRun = feed.run(session).andThen(disturbances.over(timetable.days(), "run"));
        if (timetable.runIn() > 0) {
            feed.runIn(session)
                    .andThen(disturbances.over(timetable.runIn(), "run-in"))
                    .accept(session.simulation);
        }
        feed.describe(session);
        disturbances.describe(session.notes, session.warnings);
        return new Trial(session, timetable, recording, startOfRun, progress);
    }

    private Optional<Supplier<Influent>> generated() {
        return constant || runIn.isPresent() ? Optional.empty() : generated.of(plant, profiles);
    }
}
