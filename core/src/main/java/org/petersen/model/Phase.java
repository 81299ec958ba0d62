package org.petersen.model;

import java.util.Locale;

/** Where a component is, which decides how unit processes move it. */
public enum Phase {
    SOLUBLE,
    PARTICULATE,
    GAS;

    /** As files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
