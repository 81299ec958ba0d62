package org.petersen.bsm;

/** What stands in for an influent that ends before the run does. */
public enum Extension {
    /** Nothing: the run is refused. The last row still counts for one sampling interval. */
    REFUSE,
    /** Its last row. */
    HOLD,
    /** The influent again, from its start. */
    REPEAT
}
