package org.petersen.bsm.internal.sweep;

/**
 * A class and not an interface, so that a sweep can ask for an outline though the method is not public. Nested in the
 * record, it would crash the Javadoc of Java 17.
 */
public abstract class OutlineSource {
    /** Of a steady state, or of a run. It refuses an influent or a noise that does not fit the protocol. */
    protected abstract Outline outline(boolean steady);
}
