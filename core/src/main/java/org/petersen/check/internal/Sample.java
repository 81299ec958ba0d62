package org.petersen.check.internal;

import java.util.Map;

/**
 * What an interface is fed, and the values that follow.
 *
 * @param title as a table calls it
 * @param name as a message calls it, which for a drawn sample gives its concentrations
 * @param given the concentrations of the origin's components, where what is left out is 0, and any parameters it sets
 */
record Sample(Kind kind, String title, String name, Map<String, Double> given, Values values) {
    enum Kind {
        /** The typical sample, or a user's. */
        REAL,
        /** One component alone. */
        PURE,
        RANDOM,
        /** A random one with other parameter values, for a branch that no concentrations reach. */
        RETUNED
    }
}
