package org.petersen.bsm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.Wiring;

/** The activated sludge of a plant: a settler, and the tanks and junctions through which its sludge comes back to it. */
final class SludgeLoop {
    private static final Set<UnitType> PASSING =
            EnumSet.of(UnitType.TANK, UnitType.MIXER, UnitType.SPLITTER, UnitType.BYPASS, UnitType.PUMP, UnitType.LAG);

    private final Plant plant;
    private final Unit settler;
    private final Set<Unit> upstream;
    /** By rising distance from the settler's feed, the settler first. */
    private final Set<Unit> members;

    SludgeLoop(Plant plant, Unit settler) {
        this.plant = plant;
        this.settler = settler;
        upstream = reach(unit -> unit.in().stream().map(this::producer).toList());
        members = new LinkedHashSet<>(upstream);
        members.retainAll(reach(this::consumers));
    }

    String settler() {
        return settler.id();
    }

    /** In the order of the flow: the one that is furthest from the settler comes first. */
    List<Unit> tanks() {
        List<Unit> tanks = new ArrayList<>(ofType(UnitType.TANK));
        Collections.reverse(tanks);
        return tanks;
    }

    /** The streams of return sludge. */
    List<String> returns() {
        return ofType(UnitType.PUMP).stream().map(Unit::id).toList();
    }

    /** The streams in which solids leave: the settler's overflow, and the wastage wherever it is drawn. */
    List<String> exits() {
        return plant.units().values().stream()
                .filter(unit -> !members.contains(unit))
                .flatMap(unit -> unit.in().stream()
                        .filter(stream -> members.contains(producer(stream)))
                        .map(stream -> unit.type() == UnitType.PUMP ? unit.id() : stream))
                .toList();
    }

    /** The overflows of the primary clarifiers that feed it. */
    List<String> settledFeeds() {
        return upstream.stream()
                .flatMap(unit -> unit.in().stream())
                .filter(stream -> producer(stream).type() == UnitType.PRIMARY_CLARIFIER && stream.endsWith(".overflow"))
                .toList();
    }

    private List<Unit> ofType(UnitType type) {
        return members.stream().filter(unit -> unit.type() == type).toList();
    }

    /** Breadth first from the settler, and not through what separates, stores or digests. */
    private Set<Unit> reach(Function<Unit, List<Unit>> neighbours) {
        Set<Unit> reached = new LinkedHashSet<>(List.of(settler));
        for (Deque<Unit> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
            for (Unit next : neighbours.apply(pending.remove())) {
                if (PASSING.contains(next.type()) && !Costs.isDigester(next) && reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }

    private Unit producer(String stream) {
        return Ordered.get(plant.units(), Wiring.owner(stream));
    }

    private List<Unit> consumers(Unit unit) {
        return plant.units().values().stream()
                .filter(other -> other.in().stream()
                        .map(this::producer)
                        .anyMatch(from -> from.id().equals(unit.id())))
                .toList();
    }
}
