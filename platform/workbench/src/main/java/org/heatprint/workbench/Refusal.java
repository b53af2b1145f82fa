package org.heatprint.workbench;

/** A request is turned away before any command sees it, with an HTTP status. */
final class Refusal extends RuntimeException {

    static final int NO_TOKEN = 401;
    static final int FOREIGN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int TOO_LARGE = 413;
    static final int BUSY = 429;

    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
