package org.petersen.plant;

import java.util.Locale;

/** The unit processes. */
public enum UnitType {
    INFLUENT,
    TANK,
    SETTLER,
    PRIMARY_CLARIFIER,
    THICKENER,
    DEWATERING,
    STORAGE,
    MIXER,
    SPLITTER,
    BYPASS,
    PUMP,
    INTERFACE,
    LAG,
    OUTLET;

    /** As plant files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
