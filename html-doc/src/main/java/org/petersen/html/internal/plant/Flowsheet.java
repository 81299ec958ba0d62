package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.petersen.html.internal.Tag;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** The laid-out flowsheet of a plant, as report XML. */
final class Flowsheet {
    private static final int BORDER = 14;

    private Flowsheet() {}

    static Tag of(Plant plant, Settings settings, Signals signals) {
        Network network = new Network(plant, settings);
        List<Node> controllers = new ArrayList<>();
        List<Link> wires = signals.links(network, controllers);
        List<Link> straight = Placement.place(network, controllers, wires);
        List<Node> nodes =
                Stream.concat(network.nodes().stream(), controllers.stream()).toList();

        Router router = new Router(nodes);
        Comparator<Link> order = Comparator.<Link, Boolean>comparing(link -> !straight.contains(link))
                .thenComparing(link -> link.kind() == Link.Kind.SIGNAL)
                .thenComparing(link -> link.kind() == Link.Kind.IDLE)
                .thenComparingInt(Link::length);
        Tag sheet = new Tag("flowsheet");
        Box bounds = Placement.bounds(nodes);
        for (Link link : Stream.concat(network.pipes().stream(), wires.stream())
                .sorted(order)
                .toList()) {
            Route route = router.route(link);
            bounds = route.points().stream().map(Point::box).reduce(bounds, Box::with);
            add(sheet.add("line"), route);
        }
        nodes.forEach(node -> add(sheet.add("node"), node, plant, settings));
        bounds = bounds.grown(BORDER);
        return sheet.set("x", bounds.left())
                .set("y", bounds.top())
                .set("width", bounds.right() - bounds.left())
                .set("height", bounds.bottom() - bounds.top());
    }

    private static void add(Tag line, Route route) {
        Link link = route.link();
        line.set("kind", link.kind().name().toLowerCase(Locale.ROOT))
                .set("from", link.name())
                .set("to", link.to().id)
                .set("path", route.path())
                .set("end", route.end().toString())
                .set("angle", Math.toDegrees(Math.atan2(route.arrival().dy, route.arrival().dx)));
        Point start = route.points().get(0);
        if (route.branches()) {
            line.set("branch", start.toString());
        } else if (link.kind() == Link.Kind.SIGNAL && link.from().shape != Shape.CONTROLLER) {
            line.set("sensor", start.toString());
        }
    }

    private static void add(Tag tag, Node node, Plant plant, Settings settings) {
        Unit unit = plant.units().get(node.id);
        boolean control = node.shape == Shape.CONTROLLER;
        tag.set("id", node.id)
                .set("row", Signals.owner(node.id))
                .set("type", node.type)
                .set("symbol", control ? "controller" : node.shape == Shape.DIGESTER ? "digester" : node.type)
                .set("at", node.at.toString())
                .set("flow", node.flow.dx)
                .set("half", node.symbol().right() - node.at.x());
        if (!control && unit != null && unit.type() == UnitType.TANK && !settings.is(unit, "kla", 0)) {
            tag.set("aerated", "true");
        }
        if (!control && unit != null && settings.shut(unit)) {
            tag.set("idle", "true");
        }
        for (int i = 0; i < node.label.size(); i++) {
            int baseline = node.text().top() - node.at.y() + (i + 1) * Node.LINE_HEIGHT - 3;
            tag.add("text").set("y", baseline).text(node.label.get(i));
        }
    }
}
