package io.flextwin.core;

/** Event time and durations are whole microseconds, so that every host orders and adds them alike. */
public final class Micros {
    public static final long MILLISECOND = 1_000;
    public static final long SECOND = 1_000 * MILLISECOND;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** The latest event time, in the year 2255: the largest integer that a JSON reader keeps exactly. */
    public static final long MAX_TIME = (1L << 53) - 1;

    private Micros() {}

    public static long ofSeconds(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new BadInputException("a time is a finite number of seconds, not " + seconds);
        }
        return Math.round(seconds * SECOND);
    }

    public static double toSeconds(long micros) {
        return (double) micros / SECOND;
    }
}
