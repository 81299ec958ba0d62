package org.petersen.plant;

import java.util.Locale;

/** The unit processes. Later releases may add more. */
public enum UnitType {
    /** Brings a {@code flow} of water, in the components of a model. */
    INFLUENT,
    /** A stirred {@code volume} in which the model's processes run. With a {@code headspace} it is a digester. */
    TANK,
    /** A layered settler of an {@code area} and a {@code height}, with the streams {@code overflow} and {@code underflow}. */
    SETTLER,
    /** A stirred {@code volume} that settles solids, with the streams {@code overflow} and {@code underflow}. */
    PRIMARY_CLARIFIER,
    /** Brings its {@code underflow} to set {@code solids}. The rest is its {@code overflow}. */
    THICKENER,
    /** A thickener with higher {@code solids} by default. */
    DEWATERING,
    /** A {@code volume} that fills, and is emptied at a set {@code flow}. */
    STORAGE,
    /** Joins its feeds, as every unit does, and no more. */
    MIXER,
    /** Diverts a {@code flow} or a {@code fraction}. Its other stream is {@code rest}. */
    SPLITTER,
    /** Diverts what exceeds a {@code limit}. Its other stream is {@code rest}. */
    BYPASS,
    /** Draws a {@code flow} from a settler's underflow. */
    PUMP,
    /** Turns one model's components into another's. */
    INTERFACE,
    /** Delays flow, loads and temperature by a {@code timeConstant}. */
    LAG,
    /** Where a stream leaves the plant. */
    OUTLET;

    /** As plant files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
