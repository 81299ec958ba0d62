package org.petersen.bsm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.TimeSeries;

/** The influents of a run and of its run-in, held against the protocol. */
final class Feed {
    private final Plant plant;
    private final Optional<Supplier<Influent>> influent;
    private final Optional<Influent> runIn;
    private final Timetable timetable;
    private final Extension extension;

    /** The influent is asked for as late as possible, since it may still be in the making. */
    Feed(Plant plant, Optional<Supplier<Influent>> influent, Optional<Influent> runIn, Extension extension) {
        if (influent.isEmpty() && runIn.isPresent()) {
            throw new InputException("a run-in was given, but no influent for the run itself. Give both.");
        }
        this.plant = plant;
        this.influent = influent;
        this.runIn = runIn;
        this.extension = extension;
        Protocol protocol = plant.protocol();
        double runInDays = protocol.runIn() > 0
                ? protocol.runIn()
                : runIn.map(this::length).orElse(0.0);
        double days = protocol.duration()
                .orElseGet(() -> length(influent()
                        .orElseThrow(() -> new InputException(plant.about().source()
                                + ": the run has no length. Give an influent, or set protocol.duration."))));
        try {
            timetable = Timetable.of(protocol, runInDays, days);
        } catch (InputException e) {
            throw e.at(plant.about().source());
        }
    }

    private Optional<Influent> influent() {
        return influent.map(Supplier::get);
    }

    Timetable timetable() {
        return timetable;
    }

    Consumer<Simulation> runIn(Session session) {
        return driver(
                session, runIn.or(this::influent).filter(given -> timetable.runIn() > 0), timetable.runIn(), "run-in");
    }

    Consumer<Simulation> run(Session session) {
        return driver(session, influent(), timetable.days(), "run");
    }

    private Consumer<Simulation> driver(Session session, Optional<Influent> given, double days, String part) {
        if (given.isEmpty()) {
            return simulation -> {};
        }
        session.requireInputs(given.get());
        session.warnings.addAll(given.get().warnings());
        given.get().notes().stream()
                .filter(note -> !session.notes.contains(note))
                .forEach(session.notes::add);
        TimeSeries series = new Coverage(given.get()).over(days, part, extension, plant.protocol(), session.warnings);
        return simulation -> simulation.drive(series);
    }

    void describe(Session session) {
        if (influent.isEmpty()) {
            session.warnings.add(
                    "no influent was given, so the plant's own goes on. The benchmarks' published dynamic figures"
                            + " need their influent files.");
        }
        if (timetable.runIn() > 0) {
            String on = runIn.map(Influent::source)
                    .or(() -> influent().map(own -> "the influent itself, " + own.source()))
                    .orElse("the plant's own influent");
            session.notes.add("Run in for " + Numbers.rounded(timetable.runIn()) + " d on " + on + ".");
        }
        if (timetable.runIn() > 0 && session.dependsOnTime()) {
            session.warnings.add(
                    "the plant's formulas of time act in the run-in, and from day 0 again in the run. For a run from the steady state, set protocol.runIn to 0.");
        }
        influent()
                .filter(given -> length(given) > 2 * timetable.days())
                .ifPresent(given -> session.notes.add("The run uses " + Numbers.rounded(timetable.days()) + " of the "
                        + Numbers.rounded(length(given)) + " days of " + given.source()
                        + "."));
    }

    private double length(Influent given) {
        return new Coverage(given).length(plant.protocol().interval());
    }
}
