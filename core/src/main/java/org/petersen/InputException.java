package org.petersen;

/** Input that cannot be used. The message is written for the user: the file, the place, the cause and what to do. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, with a wider place (a file, say) put in front of its message. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
