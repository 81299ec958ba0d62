package org.petersen.html.internal.plant;

import org.petersen.plant.internal.UnitProcess;

/**
 * A pipe or a signal.
 *
 * @param outlet for a pipe, the outlet that it leaves by, which is empty for a unit's own
 */
record Link(Node from, String outlet, Node to, Kind kind) {
    enum Kind {
        WATER,
        SLUDGE,
        /** A pipe that is set to carry nothing. */
        IDLE,
        SIGNAL
    }

    String name() {
        return outlet.isEmpty() ? from.id : from.id + "." + outlet;
    }

    boolean isUnderflow() {
        return outlet.equals(UnitProcess.UNDERFLOW);
    }

    int length() {
        return from.at.box().distance(to.at);
    }
}
