package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.petersen.internal.Ordered;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.UnitProcess;

/** The units of a plant and its pipes, and the lines of units that are best drawn in a row. */
final class Network {
    private static final int TANK = 10;
    private static final int EFFLUENT = 5000;
    private static final int SIDE_STREAM = -1000;
    private static final int IDLE = -500;
    private static final int DEAD_END = -1_000_000;

    private final Plant plant;
    private final Settings settings;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Link> pipes = new ArrayList<>();
    private final Map<Node, List<Link>> leaving = new HashMap<>();

    /**
     * Units that follow each other.
     *
     * @param pipes the one behind each unit. The last unit has one only if it feeds a unit that is drawn already
     */
    record Line(List<Node> nodes, List<Link> pipes) {
        Optional<Node> joins() {
            return pipes.size() == nodes.size()
                    ? Optional.of(pipes.get(pipes.size() - 1).to())
                    : Optional.empty();
        }
    }

    private record Way(int worth, Optional<Link> next) {}

    Network(Plant plant, Settings settings) {
        this.plant = plant;
        this.settings = settings;
        plant.units()
                .forEach((id, unit) ->
                        nodes.put(id, new Node(id, unit.type().toString(), Shape.of(unit), settings.label(unit))));
        Set<String> wet = reached(stream -> !shut(stream));
        Set<String> clear = clearWater(wet);
        for (Unit unit : plant.units().values()) {
            for (String stream : unit.in()) {
                Link.Kind kind = !wet.contains(stream)
                        ? Link.Kind.IDLE
                        : clear.contains(stream) ? Link.Kind.WATER : Link.Kind.SLUDGE;
                Link pipe = new Link(node(producer(stream).id()), outlet(stream), node(unit.id()), kind);
                pipes.add(pipe);
                leaving.computeIfAbsent(pipe.from(), key -> new ArrayList<>()).add(pipe);
            }
        }
        leaving.values().forEach(own -> own.sort(Comparator.comparingInt(pipe -> -preference(pipe))));
    }

    Node node(String id) {
        return Ordered.get(nodes, id);
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    List<Link> pipes() {
        return pipes;
    }

    List<Link> leaving(Node node) {
        return leaving.getOrDefault(node, List.of());
    }

    Node influent() {
        return node(plant.influent().id());
    }

    /** The way that most of the water or sludge takes from a unit, up to an outlet or to what is drawn already. */
    Line line(Node first, Set<Node> drawn) {
        Map<Node, Way> ways = new HashMap<>();
        explore(first, drawn, ways, new HashSet<>());
        Line line = new Line(new ArrayList<>(List.of(first)), new ArrayList<>());
        Optional<Link> next = Ordered.get(ways, first).next();
        while (next.isPresent()) {
            Node node = next.get().to();
            line.pipes().add(next.get());
            if (drawn.contains(node)) {
                break;
            }
            line.nodes().add(node);
            next = Ordered.get(ways, node).next();
        }
        return line;
    }

    /** A pipe back to a unit on the way here is a recycle, and no way on. */
    private int explore(Node node, Set<Node> drawn, Map<Node, Way> ways, Set<Node> onTheWay) {
        if (drawn.contains(node)) {
            return 0;
        }
        if (!ways.containsKey(node)) {
            onTheWay.add(node);
            Way best = new Way(leaving(node).isEmpty() ? 0 : DEAD_END, Optional.empty());
            for (Link pipe : leaving(node)) {
                // Following the sludge while the water leads on would come upon the tanks by the back door.
                boolean needless = preference(pipe) <= SIDE_STREAM && best.worth() > DEAD_END / 2;
                if (!needless && !onTheWay.contains(pipe.to())) {
                    int worth = worth(pipe) + explore(pipe.to(), drawn, ways, onTheWay);
                    if (best.next().isEmpty() || worth > best.worth()) {
                        best = new Way(worth, Optional.of(pipe));
                    }
                }
            }
            onTheWay.remove(node);
            ways.put(node, best);
        }
        return Ordered.get(ways, node).worth();
    }

    /** A line goes through tanks rather than past them, and to the effluent rather than to another outlet. */
    private int worth(Link pipe) {
        Node to = pipe.to();
        boolean effluent = plant.evaluation()
                .map(Evaluation::effluent)
                .filter(id -> id.equals(to.id) || id.equals(pipe.name()))
                .isPresent();
        return preference(pipe)
                + (to.shape == Shape.TANK || to.shape == Shape.DIGESTER ? TANK : 0)
                + (effluent ? EFFLUENT : 0);
    }

    /** Water goes on over a clarifier's weir, sludge from a thickener's floor, and both past what a splitter takes. */
    private static int preference(Link pipe) {
        Node from = pipe.from();
        if (from.shape.hasUnderflow() && pipe.isUnderflow() == (from.shape == Shape.CLARIFIER)) {
            return SIDE_STREAM;
        }
        if (pipe.kind() == Link.Kind.IDLE) {
            return IDLE;
        }
        return from.shape == Shape.ROUND && pipe.outlet().isEmpty() ? -1 : 0;
    }

    private boolean shut(String stream) {
        Unit unit = producer(stream);
        return outlet(stream).equals(UnitProcess.REST) ? settings.is(unit, "fraction", 1) : settings.shut(unit);
    }

    /** The streams that an influent or an overflow reaches without passing an underflow. */
    private Set<String> clearWater(Set<String> wet) {
        Set<String> overflows = wet.stream()
                .filter(stream -> outlet(stream).equals(UnitProcess.OVERFLOW))
                .collect(Collectors.toSet());
        return reached(
                overflows, stream -> wet.contains(stream) && !outlet(stream).equals(UnitProcess.UNDERFLOW));
    }

    private Set<String> reached(Predicate<String> open) {
        return reached(Set.of(), open);
    }

    private Set<String> reached(Set<String> sources, Predicate<String> open) {
        Set<String> reached = new HashSet<>(sources);
        List<String> streams = plant.units().values().stream()
                .flatMap(unit -> unit.in().stream())
                .filter(open)
                .toList();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (String stream : streams) {
                List<String> feeds = producer(stream).in();
                grew |= (feeds.isEmpty() || !Collections.disjoint(feeds, reached)) && reached.add(stream);
            }
        }
        return reached;
    }

    private Unit producer(String stream) {
        return Ordered.get(plant.units(), stream.replaceFirst("\\..*", ""));
    }

    private static String outlet(String stream) {
        return stream.replaceFirst("^[^.]*\\.?", "");
    }
}
