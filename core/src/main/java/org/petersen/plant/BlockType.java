package org.petersen.plant;

import java.util.Locale;

/** The control blocks. Later releases may add more. */
public enum BlockType {
    SENSOR,
    ACTUATOR,
    PI,
    PID,
    ON_OFF,
    SCHEDULE,
    FILTER;

    /** As plant files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
