package org.petersen.html.internal.plant;

/** A rectangle in pixels, with y growing downwards. */
record Box(int left, int top, int right, int bottom) {
    static Box spanning(int x1, int y1, int x2, int y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    Box moved(int dx, int dy) {
        return new Box(left + dx, top + dy, right + dx, bottom + dy);
    }

    Box grown(int by) {
        return new Box(left - by, top - by, right + by, bottom + by);
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Boxes that only touch do not meet. */
    boolean meets(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(Point point) {
        return left < point.x() && point.x() < right && top < point.y() && point.y() < bottom;
    }

    /** Along the axes. */
    int distance(Point point) {
        return Math.max(0, Math.max(left - point.x(), point.x() - right))
                + Math.max(0, Math.max(top - point.y(), point.y() - bottom));
    }
}
