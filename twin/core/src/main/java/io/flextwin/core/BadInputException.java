package io.flextwin.core;

/** Something that a user supplied is wrong. The message names the cause and the place, and is fit to show as it is. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
