package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives every node its place. The main line runs from left to right. Each further line is laid out as a whole, and
 * slid up or down from where it branches off until it is clear of all that is there.
 */
final class Placement {
    private static final int WIDEST = 1700;
    /** Between any two nodes, so that a line can always pass. */
    private static final int MARGIN = 20;

    private static final int BRANCH = 60;
    private static final int OVERHANG = 130;

    private final Network network;
    private final List<Link> signals;
    private final Set<Node> drawn = new LinkedHashSet<>();
    /** Kept free for the pipes that lead to and from a line. */
    private final List<Box> corridors = new ArrayList<>();

    /** The pipes down from an underflow, which other pipes may cross but no controller may cover. */
    private final List<Box> drains = new ArrayList<>();

    private final List<Link> straight = new ArrayList<>();

    /** The rows of tanks beside a line, each from where it leaves that line to where it joins it again. */
    private final List<Box> lanes = new ArrayList<>();

    private record Branch(Link feed, Network.Line line) {
        /**
         * Short loops first, so that they lie inside the long ones, and a lane before the recycle around it; then what
         * leaves the plant, from its far end.
         */
        int rank() {
            int x = feed.from().at.x();
            return line.joins()
                    .map(end -> Math.abs(end.at.x() - x) + (end.at.x() < x ? 1 : 0))
                    .orElse(1_000_000 - x);
        }
    }

    private Placement(Network network, List<Link> signals) {
        this.network = network;
        this.signals = signals;
    }

    /** Returns the pipes within the lines, which are to be routed first. */
    static List<Link> place(Network network, List<Node> controllers, List<Link> signals) {
        Placement placement = new Placement(network, signals);
        Network.Line main = network.line(network.influent(), Set.of());
        placement.arrange(main, Heading.RIGHT);
        placement.put(main, new Point(0, 0));
        do {
            placement.addControllers(controllers, false);
        } while (placement.addBranch() || placement.addInfluent());
        placement.addControllers(controllers, true);
        return placement.straight;
    }

    private boolean addBranch() {
        Optional<Branch> next = network.pipes().stream()
                .filter(pipe -> drawn.contains(pipe.from()) && !drawn.contains(pipe.to()))
                .map(pipe -> new Branch(pipe, network.line(pipe.to(), drawn)))
                .min(Comparator.comparingInt(Branch::rank));
        next.ifPresent(branch -> add(branch.feed(), branch.line()));
        return next.isPresent();
    }

    private void add(Link feed, Network.Line line) {
        Node source = feed.from();
        int from = source.at.x();
        int width = arrange(line, Heading.RIGHT);
        Heading flow = line.joins()
                .map(end -> end.at.x() < from ? Heading.LEFT : Heading.RIGHT)
                .orElseGet(() -> roomierSide(from, width));
        arrange(line, flow);
        int lead = source.shape.hasUnderflow() && !feed.isUnderflow() ? source.shape.half + 40 : 40;
        int slack = line.joins().map(end -> Math.abs(end.at.x() - from) - width).orElse(0);
        boolean junctions = line.nodes().stream().allMatch(Node::isJunction);
        boolean above = junctions && source.isJunction() && line.joins().isPresent() && !source.labelAbove;
        Heading side = above ? Heading.UP : Heading.DOWN;
        int wanted = flow == Heading.LEFT
                ? slack / 2
                : Math.min(slack, abreast(line.nodes().get(0), source));
        int best = Point.up(Math.max(lead + 20 * joins(line.nodes().get(0)), wanted));
        int clear = flow == Heading.LEFT && !above ? depthOfLanes(source, line) : 0;
        Point level = source.at.moved(side, Math.max(clear, feed.isUnderflow() || source.isJunction() ? BRANCH : 0));
        // It may move along its way if that keeps it nearer to where it comes from.
        Point place = IntStream.iterate(best, along -> along == best || along <= slack - 30, along -> along + 20)
                .mapToObj(along -> level.moved(flow, along))
                .map(start -> slide(line.nodes(), ways(line, flow, from + flow.dx * lead, start.x()), start, side))
                .min(Comparator.comparingInt(point -> 4 * Math.abs(point.y() - level.y()) + Math.abs(point.x() - from)))
                .orElseThrow();
        ways(line, flow, from + flow.dx * lead, place.x())
                .forEach(way -> corridors.add(way.moved(place.x(), place.y())));
        if (feed.isUnderflow()) {
            drains.add(Box.spanning(from, source.at.y(), from, place.y()));
        }
        put(line, place);
        if (flow == Heading.RIGHT && line.nodes().get(0).shape == Shape.TANK) {
            straight.add(feed);
            int bottom = bounds(line.nodes()).bottom();
            line.joins().ifPresent(end -> lanes.add(Box.spanning(from, source.at.y(), end.at.x(), bottom)));
        }
    }

    /** How far down a recycle must go to pass below the lanes that it spans, rather than cross their pipes. */
    private int depthOfLanes(Node source, Network.Line recycle) {
        int left = recycle.joins().orElse(source).at.x();
        return lanes.stream()
                .filter(lane -> lane.top() == source.at.y() && lane.left() >= left && lane.right() <= source.at.x())
                .mapToInt(lane -> Point.up(lane.bottom() + MARGIN - source.at.y()))
                .max()
                .orElse(0);
    }

    /** How far behind the source a lane starts, to stand under the unit of its kind on the source's own line. */
    private int abreast(Node first, Node source) {
        return drawn.stream()
                .filter(node -> node.shape == first.shape && !node.isJunction() && node.at.y() == source.at.y())
                .mapToInt(node -> node.at.x() - source.at.x() - first.at.x())
                .filter(distance -> distance > 0)
                .min()
                .orElse(0);
    }

    /** The pipes into and out of a line that is to start at this x, counted from there. */
    private static List<Box> ways(Network.Line line, Heading flow, int from, int start) {
        Point last = line.nodes().get(line.nodes().size() - 1).at;
        Optional<Box> out =
                line.joins().map(end -> Box.spanning(last.x(), last.y(), end.at.x() - flow.dx * 30 - start, last.y()));
        return Stream.concat(Stream.of(Box.spanning(from - start, 0, 0, 0)), out.stream())
                .toList();
    }

    private Heading roomierSide(int from, int width) {
        Box all = bounds(drawn);
        int beyondRight = from + width - all.right();
        return beyondRight <= OVERHANG || beyondRight <= all.left() - (from - width) ? Heading.RIGHT : Heading.LEFT;
    }

    /** Another influent comes in from above, or has a plant of its own below. */
    private boolean addInfluent() {
        Optional<Network.Line> next = network.nodes().stream()
                .filter(node -> node.type.equals("influent") && !drawn.contains(node))
                .findFirst()
                .map(node -> network.line(node, drawn));
        next.ifPresent(line -> {
            Optional<Node> end = line.joins();
            Heading flow = end.map(node -> node.flow).orElse(Heading.RIGHT);
            int width = arrange(line, flow);
            Heading side = end.filter(node -> node.at.y() <= 0 && line.nodes().size() < 4)
                            .isPresent()
                    ? Heading.UP
                    : Heading.DOWN;
            Point start = end.map(node -> node.at
                            .moved(flow, -Point.up(width + node.shape.half + 40))
                            .moved(side, BRANCH))
                    .orElseGet(() -> new Point(0, Point.up(bounds(drawn).bottom()) + 2 * BRANCH));
            put(line, slide(line.nodes(), List.of(), start, side));
        });
        return next.isPresent();
    }

    /** Each stands above what it sets or measures, as soon as those are drawn. In a cascade, that puts the outer one on top. */
    private void addControllers(List<Node> controllers, boolean all) {
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Node controller : controllers) {
                List<Node> set = signals.stream()
                        .filter(s -> s.from().equals(controller))
                        .map(Link::to)
                        .toList();
                List<Node> measured = signals.stream()
                        .filter(s -> s.to().equals(controller) && s.from().shape != Shape.CONTROLLER)
                        .map(Link::from)
                        .toList();
                if (!drawn.contains(controller) && (all || (drawn.containsAll(set) && drawn.containsAll(measured)))) {
                    Node anchor = Stream.concat(measured.stream(), set.stream())
                            .filter(drawn::contains)
                            .findFirst()
                            .orElse(network.influent());
                    addController(controller, anchor);
                    grew = true;
                }
            }
        }
    }

    /** Of the free places above or to one side, the nearest. */
    private void addController(Node controller, Node anchor) {
        int lowest = Point.up(anchor.whole().top()) - (anchor.at.y() == 0 ? 70 : 50);
        List<Box> taken = Stream.concat(taken().stream(), drains.stream()).toList();
        for (int distance = 0; ; distance += Point.GRID) {
            for (int aside = 0; aside <= distance; aside += Point.GRID) {
                for (int side : List.of(1, -1)) {
                    controller.at = new Point(anchor.at.x() + side * aside * 3, lowest - (distance - aside));
                    if (taken.stream().noneMatch(controller.whole().grown(MARGIN)::meets)) {
                        drawn.add(controller);
                        return;
                    }
                }
            }
        }
    }

    /** Lays a line out from the origin, in several rows if it is long, and returns its width. */
    private int arrange(Network.Line line, Heading flow) {
        line.nodes().forEach(node -> {
            node.flow = flow;
            node.labelAbove = node.shape.hasUnderflow() || branchesDown(node, line);
        });
        int length = fold(line, flow, Integer.MAX_VALUE);
        int rows = (length + WIDEST - 1) / WIDEST;
        return rows > 1 ? fold(line, flow, length / rows + OVERHANG) : length;
    }

    private boolean branchesDown(Node node, Network.Line line) {
        return node.isJunction()
                && network.leaving(node).stream()
                        .map(Link::to)
                        .anyMatch(to -> !to.isJunction() && !line.nodes().contains(to) && !drawn.contains(to));
    }

    private int fold(Network.Line line, Heading flow, int widest) {
        List<Node> nodes = line.nodes();
        int x = 0;
        int y = 0;
        int width = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (i == 0) {
                x = Point.up(node.shape.half);
            } else {
                x += pitch(nodes.get(i - 1), node);
                if (x > widest) {
                    x = Point.up(nodes.get(0).shape.half);
                    y = Point.up(bounds(nodes.subList(0, i)).bottom()) + 2 * BRANCH;
                } else if (line.pipes().get(i - 1).isUnderflow()) {
                    y += drop(line, i);
                }
            }
            node.at = new Point(flow.dx * x, y);
            width = Math.max(width, x + node.shape.half);
        }
        return width;
    }

    /** How many pipes need room to join ahead of a node. */
    private int joins(Node node) {
        long feeds =
                network.pipes().stream().filter(pipe -> pipe.to().equals(node)).count();
        return (int) Math.min(3, Math.max(0, feeds - (node.shape == Shape.DOT ? 3 : 1)));
    }

    private int pitch(Node before, Node node) {
        int labels = before.whole().right()
                - before.at.x()
                + MARGIN
                + node.at.x()
                - node.whole().left();
        return Point.up(Math.max(labels, before.shape.half + 28 + 20 * joins(node) + node.shape.half));
    }

    /** Behind an underflow a line goes on so much lower that the overflow can pass over it. */
    private static int drop(Network.Line line, int from) {
        int height = 0;
        for (int i = from;
                i < line.nodes().size()
                        && (i == from || !line.pipes().get(i - 1).isUnderflow());
                i++) {
            Node node = line.nodes().get(i);
            height = Math.max(height, node.at.y() - node.whole().top());
        }
        return Point.up(Math.max(50, height + 2 * MARGIN));
    }

    /** The first place on that side where a line is clear of everything. */
    private Point slide(List<Node> nodes, List<Box> ways, Point start, Heading side) {
        List<Box> boxes = Stream.concat(
                        nodes.stream().map(node -> node.whole().grown(MARGIN)),
                        ways.stream().map(way -> way.grown(MARGIN / 2)))
                .toList();
        List<Box> taken = taken();
        return Stream.iterate(start, point -> point.moved(side, Point.GRID))
                .filter(point -> boxes.stream()
                        .map(box -> box.moved(point.x(), point.y()))
                        .noneMatch(box -> taken.stream().anyMatch(box::meets)))
                .findFirst()
                .orElseThrow();
    }

    private void put(Network.Line line, Point to) {
        line.nodes().forEach(node -> node.at = new Point(node.at.x() + to.x(), node.at.y() + to.y()));
        drawn.addAll(line.nodes());
        straight.addAll(line.pipes().subList(0, line.nodes().size() - 1));
    }

    private List<Box> taken() {
        return Stream.concat(drawn.stream().map(Node::whole), corridors.stream())
                .toList();
    }

    static Box bounds(Collection<Node> nodes) {
        return nodes.stream().map(Node::whole).reduce(Box::with).orElseThrow();
    }
}
