package io.flextwin.core;

/** Kafka and Jetty wrap what went wrong in several layers that say nothing. */
@Internal
public final class Causes {
    private Causes() {}

    public static Throwable root(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause == null ? thrown : root(cause);
    }
}
