package org.heatprint.api;

/** The input was valid, but no trustworthy number came of it. Only this run fails, and the exit status is 1. */
public final class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ComputationException(String message) {
        super(message);
    }

    public ComputationException(String message, Throwable cause) {
        super(message, cause);
    }
}
