package io.flextwin.app.embedded;

/** Kafka and Jetty wrap what went wrong in several layers that say nothing. */
final class Causes {
    private Causes() {}

    static Throwable root(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause == null ? thrown : root(cause);
    }
}
