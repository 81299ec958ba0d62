package org.petersen.bsm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.bsm.internal.Leaks;
import org.petersen.bsm.internal.sweep.Outline;
import org.petersen.check.Finding;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.math.internal.Graph;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.plant.internal.Washout;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

/** One simulation of a plant from its steady state, with the window over which it is reported. */
final class Session {

    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Simulation simulation;
    final Plant plant;
    final Window window;

    private final PlantEquations equations;
    private final CompiledPlant code;
    private final Streams streams;
    private final Supplier<Map<String, Map<String, Measure>>> means;
    private final Figures criteria;
    private final Balances balances;
    private final Runnable sampler;
    private final Controls controls;
    private final Optional<Aliasing> aliasing;
    private boolean conserving = true;

    /** Without a timetable it is of the steady state alone. The loops are those that are no blocks of the plant. */
    Session(
            Plant plant,
            Function<EquationSystem, CompiledPlant> compiler,
            Tolerances tolerances,
            Optional<Timetable> timetable,
            List<ControlLoop> loops) {
        window = timetable.map(Window::new).orElseGet(Window::steady);
        this.plant = plant;
        equations = PlantEquations.of(plant);
        warnings.addAll(equations.warnings());
        streams = new Streams(plant, equations);
        means = streams.means(window);
        criteria = Criteria.of(plant, streams, window, notes);
        controls = new Controls(plant);
        aliasing = timetable.map(samples -> new Aliasing(controls.acting(), samples, window));
        if (timetable.isPresent()) {
            addLoops(Stream.concat(controls.loops().stream(), loops.stream()).toList());
            controls.watchLimits(window);
            notes.addAll(controls.alarms());
        }
        balances = new Balances(plant, equations, window);
        code = compiler.apply(equations.system());
        simulation = code.start(equations.system(), tolerances);
        sampler = window.sampler(code, simulation);
    }

    private void addLoops(List<ControlLoop> loops) {
        Set<String> names = new HashSet<>();
        for (ControlLoop loop : loops) {
            if (!names.add(loop.name())) {
                throw new InputException(
                        plant.about().source() + ": two controllers are called '" + loop.name() + "'. Rename one.");
            }
            loop.error().plus(loop.output()).symbols().forEach(this::variable);
            loop.addCriteria(equations.system(), window, criteria);
        }
    }

    void settle() {
        List<String> suspects = new ArrayList<>(equations.warnings());
        Washout.in(plant, simulation::value).forEach(gone -> suspects.add("At the start " + gone + "."));
        try {
            simulation.settle();
        } catch (SolverException e) {
            throw suspects.isEmpty()
                    ? e
                    : new SolverException(e.getMessage() + " This may be why: " + String.join(" ", suspects));
        }
        Washout.in(plant, simulation::value)
                .forEach(gone -> warnings.add("washout at the steady state: " + gone
                        + ". It grows too slowly for this plant, or did not start above 0."));
        // Only here do the balances close exactly, so that a fault stands out from the error of sampling.
        Window atRest = Window.steady();
        Balances steady = new Balances(plant, equations, atRest);
        atRest.sampler(code, simulation).run();
        List<String> open = Leaks.in(steady.read(), plant.about().source()).stream()
                .map(Finding::message)
                .toList();
        warnings.addAll(open);
        conserving = open.isEmpty();
    }

    /**
     * Switches, samplers and faults rest while the time is 0, which is that of the steady state. This wakes them with the
     * least of moments, so that the first sample sees them too.
     */
    void startClock() {
        simulation.resetClock(Double.MIN_NORMAL);
        simulation.read(probe(List.of()), new double[0]);
        simulation.resetClock(0);
    }

    boolean dependsOnTime() {
        return Graph.nodes(equations.system().assignments().values()).contains(Expr.TIME);
    }

    void sample() {
        sampler.run();
    }

    /** Outputs for plant variables, with a stream's quantities as they are reported. */
    Probe probe(List<String> ids) {
        return code.probe(ids.stream().map(this::variable).toList());
    }

    private Expr variable(String id) {
        Set<String> known = equations.system().variables().keySet();
        if (!known.contains(id)) {
            throw new InputException(
                    plant.about().source() + ": there is no variable '" + id + "'." + Names.hint(id, known));
        }
        int dot = id.lastIndexOf('.');
        return dot < 0
                ? Expr.symbol(id)
                : streams.find(id.substring(0, dot), id.substring(dot + 1)).orElseThrow();
    }

    /** Refuses a series for what is not a plain input, which would otherwise be ignored. */
    void requireInputs(Influent influent) {
        for (String id : influent.series().names()) {
            Variable variable = equations.system().variables().get(id);
            if (variable == null || variable.kind() != Variable.Kind.INPUT) {
                throw new InputException(influent.source() + " gives '" + id + "', which in "
                        + plant.about().source()
                        + (variable == null ? " does not exist." : " follows a formula. Make it a number there."));
            }
        }
    }

    Outline outline() {
        return new Outline(
                criteria.units(window.length() > 0),
                notes,
                warnings.stream()
                        .filter(warning -> !equations.warnings().contains(warning))
                        .distinct()
                        .toList());
    }

    /** What only a trial knows: its notes and warnings, and the variables that its program read. */
    record Remarks(List<String> notes, List<String> warnings, Collection<String> read) {
        static final Remarks NONE = new Remarks(List.of(), List.of(), List.of());
    }

    Result result(TimeSeries series, Remarks remarks, Optional<Result.Run> run) {
        List<Variable> states = equations.system().variables(Variable.Kind.STATE);
        Map<String, Measure> values = new LinkedHashMap<>();
        states.forEach(state -> values.put(state.id(), new Measure(simulation.value(state.id()), state.unit(), "")));
        List<String> doubts = new ArrayList<>(warnings);
        doubts.addAll(simulation.warnings());
        doubts.addAll(controls.warnings(remarks.read()));
        doubts.addAll(remarks.warnings());
        List<MassBalance> accounts = balances.read();
        aliasing.ifPresent(check -> {
            doubts.addAll(check.warnings());
            Aliasing.doubt(accounts).filter(open -> conserving).ifPresent(doubts::add);
        });
        Figures.Readings figures = criteria.read();
        Measure heating = figures.values().get("HE");
        if (heating != null && heating.value() < 0) {
            doubts.add("HE is negative: a tank with a set temperature cools its feed, and OCI has no cost for that.");
        }
        return new Result(
                means.get(),
                figures,
                accounts,
                values,
                Stream.concat(notes.stream(), remarks.notes().stream()).toList(),
                doubts.stream().distinct().toList(),
                series,
                run);
    }
}
