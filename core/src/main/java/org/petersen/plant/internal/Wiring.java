package org.petersen.plant.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.Model;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** Which stream goes where, and which model each one carries. */
public final class Wiring {
    private final Plant plant;
    private final Map<String, Unit> producers = new LinkedHashMap<>();
    private final Map<String, List<Unit>> consumers = new HashMap<>();
    private final Map<String, String> modelNames = new HashMap<>();
    /** Breadth first from the influents, so that a recycle runs from a later unit to an earlier one. */
    private final Map<String, Integer> order = new HashMap<>();

    /** Refuses a plant whose streams do not join up. */
    public Wiring(Plant plant) {
        this.plant = plant;
        for (Unit unit : plant.units().values()) {
            streams(unit).forEach(stream -> producers.put(stream, unit));
        }
        plant.units().values().forEach(this::connect);
        producers.forEach(this::requireOneEnd);
        followStreams();
        plant.units().values().forEach(this::requireOneModel);
    }

    /** The unit, block or model to which a stream or a variable belongs. A name without a point is its own owner. */
    public static String owner(String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    static String stream(Unit unit, String outlet) {
        return outlet.isEmpty() ? unit.id() : unit.id() + "." + outlet;
    }

    private static List<String> streams(Unit unit) {
        return UnitProcess.of(unit.type()).outlets().stream()
                .map(outlet -> stream(unit, outlet))
                .toList();
    }

    Set<String> streams() {
        return producers.keySet();
    }

    Unit producer(String stream) {
        return Ordered.get(producers, stream);
    }

    List<Unit> consumers(String stream) {
        return consumers.getOrDefault(stream, List.of());
    }

    /** The plant's name for the model of a unit's outflow. */
    String modelName(Unit unit) {
        return Ordered.get(modelNames, unit.id());
    }

    public Model model(Unit unit) {
        return Ordered.get(plant.models(), modelName(unit));
    }

    Model feedModel(Unit unit) {
        return model(producer(unit.in().get(0)));
    }

    /** A stream, and those that all of its water goes on in while it is only mixed or lagged. */
    public Set<String> throughMixers(String stream) {
        Set<String> way = new LinkedHashSet<>();
        Optional<String> next = Optional.of(stream);
        while (next.isPresent() && way.add(next.get())) {
            next = consumers(next.get()).stream()
                    .filter(unit -> EnumSet.of(UnitType.MIXER, UnitType.LAG, UnitType.OUTLET)
                            .contains(unit.type()))
                    .map(Unit::id)
                    .findFirst();
        }
        return way;
    }

    /** The units that feed the effluent, and those that the influent reaches short of it. A river beyond is no part. */
    public List<Unit> works(Evaluation evaluation) {
        Stream<List<Unit>> feeding = Dependencies.groups(
                List.of(producer(evaluation.effluent())),
                unit -> unit.in().stream().map(this::producer).toList())
                .stream();
        Stream<List<Unit>> fed = Dependencies.groups(
                List.of(producer(evaluation.influent())),
                unit -> streams(unit).stream()
                        .filter(stream -> !stream.equals(evaluation.effluent()))
                        .flatMap(stream -> consumers(stream).stream())
                        .toList())
                .stream();
        Set<Unit> inside = Stream.concat(feeding, fed).flatMap(List::stream).collect(Collectors.toSet());
        return plant.units().values().stream().filter(inside::contains).toList();
    }

    /** The tanks whose water reaches a unit through nothing but junctions, recycles left out. */
    Set<Unit> tanksUpstream(Unit unit) {
        Set<Unit> tanks = new LinkedHashSet<>();
        for (String stream : unit.in()) {
            Unit upstream = producer(stream);
            if (Ordered.get(order, upstream.id()) >= Ordered.get(order, unit.id())) {
                continue;
            }
            switch (upstream.type()) {
                case TANK -> tanks.add(upstream);
                case MIXER, SPLITTER, BYPASS -> tanks.addAll(tanksUpstream(upstream));
                default -> {}
            }
        }
        return tanks;
    }

    private void connect(Unit unit) {
        if (unit.in().isEmpty() != (unit.type() == UnitType.INFLUENT)) {
            throw error(
                    unit,
                    unit.in().isEmpty()
                            ? "nothing flows into it. Name its feed under 'in'."
                            : "an influent takes no feed.");
        }
        for (String stream : unit.in()) {
            Unit producer = producers.get(stream);
            if (producer == null) {
                Unit named = plant.units().get(owner(stream));
                String hint = named == null
                        ? Names.hint(stream, producers.keySet())
                        : " Choose from: " + String.join(", ", streams(named)) + ".";
                throw error(unit, "its feed '" + stream + "' is no stream of the plant." + hint);
            }
            if (producer.type() == UnitType.OUTLET) {
                throw error(unit, "its feed '" + stream + "' has left the plant. Make that unit a mixer.");
            }
            boolean drawn =
                    producer.type() == UnitType.SETTLER && stream.equals(stream(producer, UnitProcess.UNDERFLOW));
            if (drawn && unit.type() != UnitType.PUMP) {
                throw error(unit, "'" + stream + "' flows only as fast as it is pumped. Put a pump in between.");
            }
            if (unit.type() == UnitType.PUMP && (!drawn || unit.in().size() > 1)) {
                throw error(
                        unit,
                        "a pump draws from the underflow of one settler. To take a set flow from '" + stream
                                + "', use a splitter.");
            }
            consumers.computeIfAbsent(stream, key -> new ArrayList<>()).add(unit);
        }
    }

    private void requireOneEnd(String stream, Unit producer) {
        List<Unit> ends = consumers(stream);
        if (ends.isEmpty() && producer.type() != UnitType.OUTLET) {
            throw error(
                    producer,
                    "the stream '" + stream
                            + "' is a loose end. Feed it to a unit, or to an outlet if it leaves the plant.");
        }
        if (ends.size() > 1 && ends.get(0).type() != UnitType.PUMP) {
            throw error(
                    producer,
                    "the stream '" + stream + "' feeds both '" + ends.get(0).id() + "' and '"
                            + ends.get(1).id() + "', which would double its water. Divide it with a splitter.");
        }
    }

    private void followStreams() {
        Deque<Unit> reached = new ArrayDeque<>();
        for (Unit unit : plant.units().values()) {
            if (unit.type() == UnitType.INFLUENT) {
                modelNames.put(unit.id(), declaredModel(unit));
                reached.add(unit);
            }
        }
        if (reached.isEmpty()) {
            throw new InputException("the plant has no influent. Add a unit of that type.");
        }
        while (!reached.isEmpty()) {
            Unit unit = reached.remove();
            order.put(unit.id(), order.size());
            for (Unit next : streams(unit).stream()
                    .flatMap(stream -> consumers(stream).stream())
                    .toList()) {
                if (!modelNames.containsKey(next.id())) {
                    boolean declares =
                            next.type() == UnitType.INTERFACE || next.model().isPresent();
                    modelNames.put(next.id(), declares ? declaredModel(next) : modelName(unit));
                    reached.add(next);
                }
            }
        }
        for (Unit unit : plant.units().values()) {
            if (!order.containsKey(unit.id())) {
                throw error(unit, "no influent reaches it. Connect it, or remove it.");
            }
        }
    }

    private String declaredModel(Unit unit) {
        Set<String> names = plant.models().keySet();
        String name = unit.model().orElseThrow(() -> error(unit, "'model' is missing." + Names.hint("", names)));
        if (!names.contains(name)) {
            throw error(unit, "'" + name + "' is not among the plant's models." + Names.hint(name, names));
        }
        return name;
    }

    private void requireOneModel(Unit unit) {
        for (String stream : unit.in()) {
            String needed = modelName(
                    unit.type() == UnitType.INTERFACE ? producer(unit.in().get(0)) : unit);
            String carried = modelName(producer(stream));
            if (!carried.equals(needed)) {
                throw error(
                        unit,
                        "it takes '" + needed + "', but its feed '" + stream + "' carries '" + carried
                                + "'. Put an interface in between.");
            }
        }
    }

    static InputException error(Unit unit, String message) {
        return new InputException("unit '" + unit.id() + "': " + message);
    }
}
