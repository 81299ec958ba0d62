package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.plant.internal.UnitProcess;

/**
 * Finds each link its cheapest way along the grid, around all symbols and labels, by A*. Pipes to one unit may join
 * ahead of it, as their water does, and lines from one source may share their start.
 */
final class Router {
    private static final int STEP = Point.GRID;
    private static final int BEND = 40;
    private static final int CROSSING = 120;
    private static final int SIGNAL_CROSSING = 25;
    private static final int TWO_SIGNALS = 90;
    /** Lines that share their start read as one measurement. */
    private static final int SHARED_SENSOR = 400;

    private static final int JOIN = 35;
    private static final int CRAMPED = 4;
    private static final int IN_THE_WAY = 100;
    /** Dear but not forbidden, so that there always is a way. */
    private static final int SHARED = 5000;

    private final Box sheet;
    private final Set<Point> blocked = new HashSet<>();
    private final Set<Point> cramped = new HashSet<>();
    private final Map<Point, Node> doorways = new HashMap<>();
    private final Set<Point> level = new HashSet<>();
    private final Set<Point> upright = new HashSet<>();
    private final Set<Point> wired = new HashSet<>();
    private final Set<Point> junctions = new HashSet<>();
    private final List<Route> routes = new ArrayList<>();

    private record State(Point cell, Heading heading) {}

    /** @param port where the route meets a unit, at its first and its last step */
    private record Step(State state, int cost, @Nullable Step before, Optional<Point> port, boolean last) {}

    private record Entry(int estimate, int order, Step step) {}

    Router(Collection<Node> nodes) {
        sheet = Placement.bounds(nodes).grown(12 * STEP);
        for (Node node : nodes) {
            for (Box box : List.of(node.symbol(), node.text())) {
                mark(box.grown(Node.CLEARANCE), blocked);
                mark(box.grown(Node.CLEARANCE + STEP), cramped);
            }
            if (node.shape != Shape.CONTROLLER) {
                Stream.of(
                                node.inlets(),
                                node.outlets(""),
                                node.shape.hasUnderflow() ? node.outlets(UnitProcess.UNDERFLOW) : List.<Node.Port>of())
                        .flatMap(List::stream)
                        .forEach(port -> doorways.put(port.cell(), node));
            }
        }
    }

    private static void mark(Box box, Set<Point> cells) {
        for (int x = Point.up(box.left() + 1); x < box.right(); x += STEP) {
            for (int y = Point.up(box.top() + 1); y < box.bottom(); y += STEP) {
                cells.add(new Point(x, y));
            }
        }
    }

    Route route(Link link) {
        List<Point> points = new ArrayList<>();
        Step last = new Search(link).run();
        last.port().ifPresent(points::add);
        Step step = last.port().isPresent() ? Objects.requireNonNull(last.before()) : last;
        for (; step.before() != null; step = step.before()) {
            points.add(step.state().cell());
        }
        points.add(step.state().cell());
        step.port().ifPresent(points::add);
        Collections.reverse(points);
        Set<Point> crossings = points.stream()
                .filter(point -> link.kind() != Link.Kind.SIGNAL && isTaken(point))
                .collect(Collectors.toSet());
        for (int i = 1; i < points.size(); i++) {
            Set<Point> along = Heading.between(points.get(i - 1), points.get(i)).level() ? level : upright;
            along.addAll(points.subList(i - 1, i + 1));
        }
        if (link.kind() == Link.Kind.SIGNAL) {
            wired.addAll(points);
        }
        junctions.addAll(List.of(points.get(0), points.get(points.size() - 1)));
        Route route = new Route(link, points, crossings, step.port().isEmpty());
        routes.add(route);
        return route;
    }

    private boolean isTaken(Point cell) {
        return level.contains(cell) || upright.contains(cell);
    }

    /** The points of earlier routes at which another line can start or end, clear of their arrowheads. */
    private List<Point> along(Predicate<Link> which) {
        return routes.stream()
                .filter(route -> which.test(route.link()))
                .flatMap(route ->
                        route.points().stream().limit(route.points().size() - 2).skip(1))
                .filter(point -> !junctions.contains(point))
                .toList();
    }

    private final class Search {
        private final Link link;
        private final boolean signal;
        private final List<Node.Port> ends;
        private final Set<Point> joins;
        private final Box goal;
        private final Set<State> done = new HashSet<>();
        private final Queue<Entry> open =
                new PriorityQueue<>(Comparator.comparingInt(Entry::estimate).thenComparingInt(Entry::order));
        private int entries;

        Search(Link link) {
            this.link = link;
            signal = link.kind() == Link.Kind.SIGNAL;
            ends = signal ? link.to().terminals() : link.to().inlets();
            joins = Set.copyOf(along(other ->
                    !signal && other.kind() != Link.Kind.SIGNAL && other.to().equals(link.to())));
            goal = Stream.concat(ends.stream().map(Node.Port::cell), joins.stream())
                    .map(Point::box)
                    .reduce(Box::with)
                    .orElseThrow();
        }

        Step run() {
            for (Node.Port port : signal ? link.from().terminals() : link.from().outlets(link.outlet())) {
                State first = new State(port.cell(), port.out());
                offer(new Step(
                        first, toll(first) + offCentre(port, link.from()), null, Optional.of(port.point()), false));
            }
            int branch = signal && link.from().shape != Shape.CONTROLLER ? SHARED_SENSOR : 0;
            for (Point cell :
                    along(other -> other.name().equals(link.name()) && (other.kind() == Link.Kind.SIGNAL) == signal)) {
                Stream.of(Heading.values())
                        .forEach(way -> offer(new Step(new State(cell, way), branch, null, Optional.empty(), false)));
            }
            while (true) {
                Step step = open.remove().step();
                if (step.last()) {
                    return step;
                }
                if (done.add(step.state())) {
                    expand(step);
                }
            }
        }

        private void expand(Step step) {
            Point cell = step.state().cell();
            Heading heading = step.state().heading();
            boolean branching = step.before() == null && step.port().isEmpty();
            for (Heading way :
                    List.of(heading, heading.turned(), heading.turned().reversed())) {
                int cost = step.cost() + STEP + (way == heading ? 0 : BEND + (isTaken(cell) ? SHARED : 0));
                for (Node.Port port : ends) {
                    if (!branching && port.cell().equals(cell) && port.out() == way.reversed()) {
                        offer(new Step(
                                step.state(),
                                cost + offCentre(port, link.to()),
                                step,
                                Optional.of(port.point()),
                                true));
                    }
                }
                State next = new State(cell.moved(way, STEP), way);
                if (joins.contains(next.cell())) {
                    offer(new Step(next, cost + JOIN, step, Optional.empty(), true));
                }
                if (sheet.holds(next.cell()) && !blocked.contains(next.cell()) && !done.contains(next)) {
                    offer(new Step(next, cost + toll(next), step, Optional.empty(), false));
                }
            }
        }

        private int offCentre(Node.Port port, Node node) {
            return port.out().level() ? 0 : Math.abs(port.point().x() - node.at.x()) / 4;
        }

        private int toll(State state) {
            Point cell = state.cell();
            Set<Point> parallel = state.heading().level() ? level : upright;
            if (parallel.contains(cell)) {
                return SHARED;
            }
            Heading side = state.heading().turned();
            Node door = doorways.getOrDefault(cell, link.to());
            boolean beside = parallel.contains(cell.moved(side, STEP)) || parallel.contains(cell.moved(side, -STEP));
            // Next to a symbol, a signal would be crossed at its arrowhead or its ring.
            int twoSignals = cramped.contains(cell) ? 3 * TWO_SIGNALS : TWO_SIGNALS;
            int crossing = !signal ? CROSSING : wired.contains(cell) ? twoSignals : SIGNAL_CROSSING;
            return (isTaken(cell) ? crossing : 0)
                    + (beside ? CRAMPED : 0)
                    + (cramped.contains(cell) ? CRAMPED : 0)
                    + (door.equals(link.to()) || door.equals(link.from()) ? 0 : IN_THE_WAY);
        }

        private void offer(Step step) {
            open.add(new Entry(step.cost() + goal.distance(step.state().cell()), entries++, step));
        }
    }
}
