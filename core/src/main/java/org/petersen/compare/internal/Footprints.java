package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.internal.Quantities;

/** Pairs what no name gives away: a component by its column, a parameter by what it does to each formula. */
final class Footprints {
    private static final String REASON = "place in the formulas";
    private static final int PROBES = 6;
    private static final double TOLERANCE = 1e-7;

    private final Matching matching;
    private final Frame frame;
    private final boolean cautious;
    private final Point probe;

    /** A formula of the first model, and the one that stands in its place in the second. */
    private record Twins(Expr first, Expr second) {}

    private Footprints(Matching matching, Frame frame, Point probe, boolean cautious) {
        this.matching = matching;
        this.frame = frame;
        this.probe = probe;
        this.cautious = cautious;
    }

    /** Stops at the first success, which outdates the frame. One point may hide a parameter in a saturated term. */
    static void pair(Matching matching, Frame frame, boolean cautious) {
        int paired = matching.quantities().all().size();
        Draws draws = new Draws(frame);
        List<Footprints> tries = Stream.concat(draws.probes(false, PROBES).stream(), draws.probes(true, 1).stream())
                .map(probe -> new Footprints(matching, frame, probe, cautious))
                .toList();
        List<Runnable> steps = new ArrayList<>();
        List<Footprints> ofEachKind = List.of(tries.get(0), tries.get(PROBES));
        ofEachKind.forEach(attempt -> steps.add(attempt::components));
        if (Stream.of(frame.first(), frame.second())
                .noneMatch(side -> tries.get(0).open(side, side.free()).isEmpty())) {
            List<Twins> twins = tries.get(0).twins();
            List<Twins> atOwnTemperature = twins.stream()
                    .map(both -> new Twins(
                            frame.atOwnTemperature(frame.first(), both.first),
                            frame.atOwnTemperature(frame.second(), both.second)))
                    .toList();
            tries.forEach(attempt -> steps.add(() -> attempt.parameters(atOwnTemperature, 1)));
            ofEachKind.forEach(attempt -> steps.add(() -> attempt.parameters(twins, 1)));
            if (cautious) {
                // A slip in one cell must not hide what a parameter plainly is in the others.
                ofEachKind.forEach(attempt -> steps.add(() -> attempt.parameters(atOwnTemperature, 0.5)));
            } else {
                steps.add(() -> tries.get(0).lookalikes(twins));
            }
        }
        for (int i = 0; i < steps.size() && matching.quantities().all().size() == paired; i++) {
            steps.get(i).run();
        }
    }

    private void components() {
        matching.quantities()
                .certain(
                        open(frame.first(), frame.first().model().components()),
                        open(frame.second(), frame.second().model().components()),
                        "column in the matrix",
                        (a, b) -> sameColumn(a, b) && unitsAllow(a, b) ? 1 : 0);
    }

    private List<String> open(Side side, List<? extends Quantity> quantities) {
        return Quantities.ids(quantities).stream()
                .filter(id -> frame.partner(side, id).isEmpty())
                .toList();
    }

    private boolean unitsAllow(String a, String b) {
        return !Units.contradict(
                frame.first().quantity(a).unit(), frame.second().quantity(b).unit());
    }

    private boolean sameColumn(String a, String b) {
        int evidence = 0;
        for (Map.Entry<String, String> rows : matching.processes().all().entrySet()) {
            Expr own = frame.expand(
                    frame.first(), frame.first().process(rows.getKey()).coefficient(a));
            Expr theirs = frame.expand(
                    frame.second(), frame.second().process(rows.getValue()).coefficient(b));
            if (!probe.of(own).agrees(probe.of(theirs))) {
                return false;
            }
            evidence += own.is(0) ? 0 : own.isNumber() ? 1 : 2;
        }
        // A lone 1 could be any product of that process.
        return evidence >= (cautious ? 2 : 1);
    }

    private List<Twins> twins() {
        List<Twins> written = new ArrayList<>();
        Side a = frame.first();
        Side b = frame.second();
        matching.processes()
                .all()
                .forEach((p, q) -> written.add(new Twins(
                        a.process(p).rate().orElse(Process.UNKNOWN),
                        b.process(q).rate().orElse(Process.UNKNOWN))));
        matching.quantities().all().forEach((x, y) -> {
            if (a.quantity(x) instanceof Component own && b.quantity(y) instanceof Component theirs) {
                matching.processes()
                        .all()
                        .forEach((p, q) -> written.add(new Twins(
                                a.process(p).coefficient(x), b.process(q).coefficient(y))));
                matching.properties()
                        .all()
                        .forEach((p, q) -> written.add(new Twins(own.content(p), theirs.content(q))));
            } else if (a.isResult(x) && b.isResult(y)) {
                written.add(new Twins(Expr.symbol(x), Expr.symbol(y)));
            }
        });
        return written.stream()
                .filter(both -> !(both.first.isNumber() && both.second.isNumber()))
                .map(both -> new Twins(frame.expand(a, both.first), frame.expand(b, both.second)))
                .toList();
    }

    /** A cautious match needs at least this share of the formulas to move alike. */
    private void parameters(List<Twins> all, double least) {
        List<Twins> twins = all.stream()
                .filter(both ->
                        probe.of(both.first).usable() && probe.of(both.second).usable())
                .toList();
        Map<String, Map<Integer, Double>> own =
                footprints(frame.first(), twins.stream().map(Twins::first).toList());
        Map<String, Map<Integer, Double>> theirs =
                footprints(frame.second(), twins.stream().map(Twins::second).toList());
        List<String> firsts = List.copyOf(own.keySet());
        List<String> seconds = List.copyOf(theirs.keySet());
        if (cautious) {
            // The same influence on a formula that is not the same could be that of another constant altogether.
            matching.quantities()
                    .certain(
                            firsts,
                            seconds,
                            REASON,
                            (a, b) -> likeness(Ordered.get(own, a), Ordered.get(theirs, b)) >= least
                                            && Ordered.get(own, a).keySet().stream()
                                                    .map(twins::get)
                                                    .anyMatch(both ->
                                                            probe.of(both.first).agrees(probe.of(both.second)))
                                            && unitsAllow(a, b)
                                    ? likeness(Ordered.get(own, a), Ordered.get(theirs, b))
                                    : 0);
        } else {
            matching.quantities().likeliest(firsts, seconds, REASON, (a, b) -> {
                double likeness = likeness(Ordered.get(own, a), Ordered.get(theirs, b));
                boolean sameValue = frame.first().value(a).equals(frame.second().value(b));
                return likeness < 0.5 || !unitsAllow(a, b) ? 0 : likeness + (sameValue ? 0.01 : 0);
            });
        }
    }

    /** The same value in the same formulas. Should that be chance, the formulas will be found to differ. */
    private void lookalikes(List<Twins> twins) {
        Side a = frame.first();
        Side b = frame.second();
        List<Set<String>> own = twins.stream().map(both -> both.first.symbols()).toList();
        List<Set<String>> theirs =
                twins.stream().map(both -> both.second.symbols()).toList();
        matching.quantities()
                .certain(
                        open(a, a.free()),
                        open(b, b.free()),
                        REASON,
                        (x, y) -> a.value(x).isPresent()
                                        && a.value(x).equals(b.value(y))
                                        && unitsAllow(x, y)
                                        && own.stream().anyMatch(names -> names.contains(x))
                                        && IntStream.range(0, twins.size())
                                                .allMatch(i -> own.get(i).contains(x)
                                                        == theirs.get(i).contains(frame.name(b, y)))
                                ? 1
                                : 0);
    }

    /** For each unpaired parameter, how much a change of it moves each formula. The scale of a row does not enter. */
    private Map<String, Map<Integer, Double>> footprints(Side side, List<Expr> formulas) {
        Map<String, Map<Integer, Double>> all = new LinkedHashMap<>();
        List<Set<String>> variables = formulas.stream().map(Expr::symbols).toList();
        for (String id : open(side, side.free())) {
            String name = frame.name(side, id);
            Point moved = probe.with(name, 1.1 * probe.value(name) + 0.01);
            Map<Integer, Double> footprint = new HashMap<>();
            for (int i = 0; i < formulas.size(); i++) {
                Estimate before = probe.of(formulas.get(i));
                Estimate after = variables.get(i).contains(name) ? moved.of(formulas.get(i)) : before;
                if (!before.agrees(after)) {
                    footprint.put(i, (after.value() - before.value()) / (after.value() + before.value()));
                }
            }
            all.put(id, footprint);
        }
        return all;
    }

    /** The share of the formulas that either moves which both move alike. */
    private static double likeness(Map<Integer, Double> a, Map<Integer, Double> b) {
        Set<Integer> either = new HashSet<>(a.keySet());
        either.addAll(b.keySet());
        double alike = (double) a.keySet().stream()
                .filter(i -> Math.abs(b.getOrDefault(i, 0.0) / Ordered.get(a, i) - 1) < TOLERANCE)
                .count();
        return alike / Math.max(1, either.size());
    }
}
