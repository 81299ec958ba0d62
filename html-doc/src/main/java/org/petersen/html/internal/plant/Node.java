package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.plant.internal.UnitProcess;

/** A unit or a controller on the sheet: its symbol, its label, and where lines can meet it. */
final class Node {
    static final int LINE_HEIGHT = 14;
    /** Lines keep this far from symbols and labels. */
    static final int CLEARANCE = 5;

    private static final int LONGEST = 26;

    final String id;
    final String type;
    final Shape shape;
    /** Its name, and then its sizes. A controller has them inside it. */
    final List<String> label;

    Point at = new Point(0, 0);
    Heading flow = Heading.RIGHT;
    boolean labelAbove;

    /** A point on the outline, the way out of it, and the first point of the grid that is clear of the symbol. */
    record Port(Point point, Heading out, Point cell) {}

    Node(String id, String type, Shape shape, List<String> label) {
        this.id = id;
        this.type = type;
        this.shape = shape;
        this.label = label.stream().map(Node::shortened).toList();
        this.labelAbove = shape.hasUnderflow();
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST - 10) + "…" + text.substring(text.length() - 9);
    }

    boolean isJunction() {
        return Set.of("mixer", "splitter", "bypass", "lag").contains(type);
    }

    Box symbol() {
        int half = shape == Shape.CONTROLLER ? Point.up(textWidth() / 2 + 6) : shape.half;
        return new Box(-half, shape.top, half, shape.bottom).moved(at.x(), at.y());
    }

    Box text() {
        int height = label.size() * LINE_HEIGHT;
        int top = shape == Shape.CONTROLLER ? -height / 2 : labelAbove ? shape.top - 4 - height : shape.bottom + 4;
        int half = textWidth() / 2;
        return label.isEmpty() ? at.box() : new Box(-half, top, half, top + height).moved(at.x(), at.y());
    }

    Box whole() {
        return symbol().with(text());
    }

    /** A little more than Arial needs: the name is bold and 12 px high, the rest 11 px. */
    private int textWidth() {
        return IntStream.range(0, label.size())
                .map(i -> (int) (label.get(i).chars().mapToDouble(Node::em).sum() * (i == 0 ? 12.8 : 11)) + 2)
                .max()
                .orElse(0);
    }

    private static double em(int letter) {
        if ("iljtfrI.,:/ ()³²".indexOf(letter) >= 0) {
            return 0.34;
        }
        return "mwMW%".indexOf(letter) >= 0 || letter > 0x7f ? 1 : Character.isUpperCase(letter) ? 0.76 : 0.58;
    }

    List<Port> inlets() {
        return shape == Shape.DOT ? ports(flow.reversed(), Heading.UP, Heading.DOWN) : ports(flow.reversed());
    }

    List<Port> outlets(String outlet) {
        if (outlet.equals(UnitProcess.UNDERFLOW)) {
            return ports(Heading.DOWN);
        }
        return type.equals("splitter") || type.equals("bypass") ? ports(flow, Heading.UP, Heading.DOWN) : ports(flow);
    }

    /** For signals, which keep out of the way of the pipes. */
    List<Port> terminals() {
        Box box = symbol();
        List<Port> ports = new ArrayList<>();
        if (shape.hasUnderflow()) {
            ports.add(port(new Point(box.left(), at.y() - Point.GRID), Heading.LEFT));
            ports.add(port(new Point(box.right(), at.y() - Point.GRID), Heading.RIGHT));
            return ports;
        }
        if (shape == Shape.CONTROLLER) {
            ports.addAll(ports(Heading.LEFT, Heading.RIGHT));
        }
        int reach = shape == Shape.ROUND ? Point.GRID : Math.max(0, box.right() - at.x() - Point.GRID);
        for (int dx = -reach / Point.GRID * Point.GRID; dx <= reach; dx += Point.GRID) {
            int inset = shape == Shape.ROUND && dx != 0 ? 6 : 0;
            ports.add(port(new Point(at.x() + dx, box.top() + inset), Heading.UP));
            ports.add(port(new Point(at.x() + dx, box.bottom() - inset), Heading.DOWN));
        }
        return clearOfLabel(ports);
    }

    private List<Port> ports(Heading... sides) {
        Box box = symbol();
        return clearOfLabel(Stream.of(sides)
                .map(side -> port(
                        switch (side) {
                            case LEFT -> new Point(box.left(), at.y());
                            case RIGHT -> new Point(box.right(), at.y());
                            case UP -> new Point(at.x(), box.top());
                            case DOWN -> new Point(at.x(), box.bottom());
                        },
                        side))
                .toList());
    }

    private List<Port> clearOfLabel(List<Port> ports) {
        Heading labelled = labelAbove ? Heading.UP : Heading.DOWN;
        return label.isEmpty() || shape == Shape.CONTROLLER
                ? ports
                : ports.stream().filter(port -> port.out() != labelled).toList();
    }

    private Port port(Point point, Heading out) {
        Point cell = out.level() ? new Point(at.x(), point.y()) : new Point(point.x(), at.y());
        while (symbol().grown(CLEARANCE).holds(cell)) {
            cell = cell.moved(out, Point.GRID);
        }
        return new Port(point, out, cell);
    }
}
