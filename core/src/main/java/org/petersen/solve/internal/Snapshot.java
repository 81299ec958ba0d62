package org.petersen.solve.internal;

import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.run.Notes;

/**
 * A run at one moment: its clock, states, values that were set, series, pending events, warnings, statistics, tolerances and
 * the memory of its integrator. Immutable: any number of threads can {@link Simulation#restore} it, any number of times.
 */
public final class Snapshot {
    private final Equations equations;
    private final Notes notes;

    Snapshot(Equations equations, Notes notes) {
        this.equations = equations;
        this.notes = notes;
    }

    Notes notesFor(Equations user) {
        if (!user.equals(equations)) {
            throw new IllegalArgumentException("the snapshot belongs to another compiled system");
        }
        return notes;
    }
}
