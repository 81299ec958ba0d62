package org.petersen.plant;

import java.util.Locale;

/** The control blocks. Later releases may add more. */
public enum BlockType {
    /** Measures its {@code input}, with the lag, noise and sampling of its class. */
    SENSOR,
    /** Clips its {@code input}, and follows it through lags. */
    ACTUATOR,
    /** Drives its {@code input} to a {@code setpoint}, with a {@code gain} and an {@code integralTime}. */
    PI,
    /** The same with a {@code derivativeTime}. Both times are optional. */
    PID,
    /** Switches on when its {@code input} reaches {@code onAt}, and off at {@code offAt}. */
    ON_OFF,
    /** Gives {@code value1} from {@code time1} on, and so on, once or in every {@code period}. */
    SCHEDULE,
    /** A low-pass filter of its {@code input}, with a {@code timeConstant}. */
    FILTER;

    /** As plant files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
