package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lays out bands between a stack of sources and a stack of sinks, and writes each one's place into its tag. */
final class Sankey {
    /** The height of all sources together. */
    private static final double HEIGHT = 200;

    private static final double GAP = 7;
    private static final double LABEL = 20;

    private final List<Node> sources = new ArrayList<>();
    private final List<Node> sinks = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();

    static final class Node {
        private final Tag tag;
        private final double amount;
        private double top;
        private double filled;
        private double pull;

        private Node(Tag tag, double amount) {
            this.tag = tag;
            this.amount = amount;
        }
    }

    private record Band(Tag tag, Node from, Node to, double amount) {}

    Node add(Tag tag, double supply) {
        Node node = new Node(tag, Math.abs(supply));
        (supply > 0 ? sources : sinks).add(node);
        return node;
    }

    void join(Tag tag, Node from, Node to, double amount) {
        bands.add(new Band(tag, from, to, amount));
    }

    /** Returns the height of the picture. */
    double layOut() {
        double scale =
                HEIGHT / sources.stream().mapToDouble(node -> node.amount).sum();
        double height = Math.max(slots(sources, scale), slots(sinks, scale));
        stack(sources, scale, height);
        // Sinks follow the sources that feed them, so that few bands cross.
        bands.forEach(band -> band.to.pull += band.amount / band.to.amount * band.from.top);
        sinks.sort(Comparator.comparingLong(node -> Math.round(node.pull)));
        stack(sinks, scale, height);
        bands.sort(Comparator.<Band>comparingDouble(band -> band.from.top).thenComparingDouble(band -> band.to.top));
        for (Band band : bands) {
            double thickness = band.amount * scale;
            band.tag
                    .set("y1", tenths(band.from.top + band.from.filled))
                    .set("y2", tenths(band.to.top + band.to.filled))
                    .set("height", tenths(Math.max(thickness, 0.6)));
            band.from.filled += thickness;
            band.to.filled += thickness;
        }
        return Math.ceil(height);
    }

    /** A node is as high as its amount, in a slot that has room for its label. */
    private static double slots(List<Node> nodes, double scale) {
        return nodes.stream()
                .mapToDouble(node -> Math.max(node.amount * scale + GAP, LABEL))
                .sum();
    }

    private static void stack(List<Node> nodes, double scale, double height) {
        double y = (height - slots(nodes, scale)) / 2;
        for (Node node : nodes) {
            double slot = slots(List.of(node), scale);
            node.top = y + (slot - node.amount * scale) / 2;
            node.tag.set("y", tenths(node.top)).set("height", tenths(Math.max(node.amount * scale, 1)));
            y += slot;
        }
    }

    private static double tenths(double length) {
        return Math.round(10 * length) / 10.0;
    }
}
