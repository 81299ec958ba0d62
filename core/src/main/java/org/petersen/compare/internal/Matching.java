package org.petersen.compare.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Quantities;

/** Which parts of two models mean the same. Names come first, then the place that a part has in the formulas. */
final class Matching {
    private final Side first;
    private final Side second;
    private final Pairs quantities = new Pairs();
    private final Pairs properties = new Pairs();
    private Pairs processes = new Pairs();

    /** With {@code cautious}, as for borrowing a value, a place must fit in most formulas and have no rival. */
    Matching(Model a, Model b, boolean cautious) {
        first = new Side(a);
        second = new Side(b);
        new Namesakes(properties, propertyLabels(a.properties()), propertyLabels(b.properties()))
                .bySpelling()
                .byDescriptionOrRole();
        Namesakes volumes = Namesakes.of(quantities, a.compartments(), b.compartments());
        Namesakes components = Namesakes.of(quantities, a.components(), b.components());
        Namesakes parameters = Namesakes.of(quantities, first.free(), second.free());
        Namesakes derived = Namesakes.of(quantities, first.defined(), second.defined());
        Stream.of(volumes, components, parameters, derived)
                .forEach(kind -> kind.bySpelling().byDescriptionOrRole());
        quantities.likeliest(
                Quantities.ids(a.compartments()),
                Quantities.ids(b.compartments()),
                "",
                (x, y) -> 1 + sharedComponents(x, y));
        byPlace(cautious);
        int paired = quantities.all().size();
        components.byShorterDescription();
        parameters.byShorterDescription();
        Namesakes.of(quantities, first.free(), second.defined()).bySpelling();
        Namesakes.of(quantities, first.defined(), second.free()).bySpelling();
        if (quantities.all().size() > paired) {
            byPlace(cautious);
        }
    }

    /** A table may head a row "Nitrogen" where the library has N. */
    static List<Label> propertyLabels(List<Property> properties) {
        return properties.stream()
                .map(p -> new Label(
                        p.id(), p.name(), "", "", p.name().isEmpty() ? List.of() : List.of(p.name()), Set.of()))
                .toList();
    }

    private long sharedComponents(String firstVolume, String secondVolume) {
        return first.model().components().stream()
                .filter(own -> own.compartment().equals(firstVolume))
                .flatMap(own -> quantities.second(own.id()).stream())
                .filter(id -> ((Component) second.quantity(id)).compartment().equals(secondVolume))
                .count();
    }

    /** Each pair that is found makes more formulas comparable. */
    private void byPlace(boolean cautious) {
        int paired;
        do {
            paired = quantities.all().size();

            Frame frame = frame();
            pairProcesses(frame);
            Footprints.pair(this, frame, cautious);
        } while (quantities.all().size() > paired);
    }

    private void pairProcesses(Frame frame) {
        Map<String, Fingerprint> own = rows(frame, first);
        Map<String, Fingerprint> theirs = rows(frame, second);
        List<Point> given = new Draws(frame).probes(false, 2);
        List<Point> neutral = new Draws(frame).probes(true, 2);
        boolean open = frame.variables().values().stream().anyMatch(variable -> !variable.shared());
        processes = new Pairs();
        processes.likeliest(first.processIds(), second.processIds(), "", (p, q) -> {
            Fingerprint row = Ordered.get(own, p);
            double likeness = row.likeness(Ordered.get(theirs, q), given);
            return open ? Math.max(likeness, row.likeness(Ordered.get(theirs, q), neutral)) : likeness;
        });
    }

    private static Map<String, Fingerprint> rows(Frame frame, Side side) {
        Map<String, Fingerprint> rows = new HashMap<>();
        for (Process process : side.model().processes()) {
            rows.put(process.id(), Fingerprint.of(frame, side, process));
        }
        return rows;
    }

    Frame frame() {
        return new Frame(first, second, quantities);
    }

    Side first() {
        return first;
    }

    Side second() {
        return second;
    }

    Pairs quantities() {
        return quantities;
    }

    Pairs properties() {
        return properties;
    }

    Pairs processes() {
        return processes;
    }
}
