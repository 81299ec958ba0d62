package org.petersen.html.internal.plant;

import java.util.List;
import java.util.Set;

/**
 * The course of a link.
 *
 * @param points every point of the grid that it passes, and its two ends
 * @param crossings where it passes under another line
 * @param branches whether it starts on another line of the same stream, and not at its unit
 */
record Route(Link link, List<Point> points, Set<Point> crossings, boolean branches) {
    private static final int GAP = 4;

    Point end() {
        return points.get(points.size() - 1);
    }

    Heading arrival() {
        return Heading.between(points.get(points.size() - 2), end());
    }

    /** As SVG path data, with a gap at each crossing. It stops short of its end, inside the arrowhead. */
    String path() {
        StringBuilder path = new StringBuilder("M" + points.get(0));
        for (int i = 1; i < points.size() - 1; i++) {
            Point point = points.get(i);
            Heading before = Heading.between(points.get(i - 1), point);
            if (before != Heading.between(point, points.get(i + 1))) {
                path.append('L').append(point);
            } else if (crossings.contains(point)) {
                path.append('L').append(point.moved(before, -GAP)).append('M').append(point.moved(before, GAP));
            }
        }
        return path.append('L').append(end().moved(arrival(), -GAP)).toString();
    }
}
