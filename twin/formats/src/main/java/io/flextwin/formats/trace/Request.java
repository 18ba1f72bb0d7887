package io.flextwin.formats.trace;

/** A connection that is asked for at {@code time} and kept for {@code holding}, both in microseconds. */
public record Request(String id, long time, long holding, String source, String destination, int slots) {
    /** When the connection is torn down. */
    public long end() {
        return time + holding;
    }
}
