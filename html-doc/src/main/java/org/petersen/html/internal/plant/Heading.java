package org.petersen.html.internal.plant;

/** The ways that a line can run, clockwise. */
enum Heading {
    RIGHT(1, 0),
    DOWN(0, 1),
    LEFT(-1, 0),
    UP(0, -1);

    final int dx;
    final int dy;

    Heading(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    static Heading between(Point from, Point to) {
        if (from.y() == to.y()) {
            return to.x() < from.x() ? LEFT : RIGHT;
        }
        return to.y() < from.y() ? UP : DOWN;
    }

    Heading turned() {
        return switch (this) {
            case RIGHT -> DOWN;
            case DOWN -> LEFT;
            case LEFT -> UP;
            case UP -> RIGHT;
        };
    }

    Heading reversed() {
        return turned().turned();
    }

    boolean level() {
        return dy == 0;
    }
}
