package org.petersen.bsm;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.Handles;

/** What a program has done with the handles of a trial. */
final class Steering {
    private final Plant plant;
    private final Timetable timetable;
    private final Map<String, Course> courses = new TreeMap<>();
    private @Nullable Handles handles;

    /** A handle's value, and its means over the window if it keeps that: the true one, and that of the samples. */
    record Course(double value, double mean, double sampledMean) {}

    Steering(Plant plant, Timetable timetable) {
        this.plant = plant;
        this.timetable = timetable;
    }

    /** Refuses a change or notes it, with its time and that of the first sample that sees it. */
    void set(String id, double value, double time, double seen) {
        if (handles == null) {
            handles = new Handles(plant);
        }
        handles.require(id, value);
        double start = handles.start(id);
        Course before = courses.getOrDefault(id, new Course(start, start, start));
        double step = value - before.value();
        courses.put(
                id,
                new Course(
                        value,
                        before.mean() + step * shareAfter(time),
                        before.sampledMean() + step * shareAfter(seen)));
    }

    private double shareAfter(double time) {
        return Math.max(0, Math.min(1, (timetable.days() - time) / timetable.window()));
    }

    Map<String, Course> save() {
        return Map.copyOf(courses);
    }

    void restore(Map<String, Course> saved) {
        courses.clear();
        courses.putAll(saved);
    }

    List<String> notes() {
        return courses.isEmpty()
                ? List.of()
                : List.of("A program set " + String.join(", ", courses.keySet()) + " during the run.");
    }

    List<String> warnings() {
        return courses.entrySet().stream()
                .flatMap(handle -> Aliasing.doubt(
                        "the mean of '" + handle.getKey() + "'",
                        handle.getValue().mean(),
                        handle.getValue().sampledMean())
                        .stream())
                .toList();
    }
}
