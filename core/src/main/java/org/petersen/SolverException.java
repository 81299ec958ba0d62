package org.petersen;

/** The solver gave up. The message names the variable, the time and the cause. */
public final class SolverException extends RuntimeException {
    public SolverException(String message) {
        super(message);
    }
}
