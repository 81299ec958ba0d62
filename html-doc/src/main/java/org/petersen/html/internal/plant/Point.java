package org.petersen.html.internal.plant;

import org.jspecify.annotations.Nullable;

/** A place on the sheet. Units and the bends of lines lie on a grid. */
record Point(int x, int y) {
    static final int GRID = 10;

    /** The next multiple of the grid's size. */
    static int up(int length) {
        return -Math.floorDiv(-length, GRID) * GRID;
    }

    Point moved(Heading heading, int length) {
        return new Point(x + heading.dx * length, y + heading.dy * length);
    }

    Box box() {
        return new Box(x, y, x, y);
    }

    @Override
    public int hashCode() {
        return x * 8191 + y;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && point.x == x && point.y == y;
    }

    /** As SVG writes it. */
    @Override
    public String toString() {
        return x + " " + y;
    }
}
