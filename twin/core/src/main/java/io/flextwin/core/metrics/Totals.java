package io.flextwin.core.metrics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The value of every {@link Counter} at one moment. */
public final class Totals {
    public static final Totals ZERO = new Totals(new long[Counter.values().length]);

    private final long[] counts;

    /** In the order of the counters. */
    public Totals(long[] counts) {
        this.counts = counts.clone();
    }

    /** Counters that are not named are 0. */
    @SuppressWarnings("EnumOrdinal")
    public static Totals of(Map<Counter, Long> values) {
        long[] counts = new long[Counter.values().length];
        values.forEach((counter, value) -> counts[counter.ordinal()] = value);
        return new Totals(counts);
    }

    @SuppressWarnings("EnumOrdinal")
    public long get(Counter counter) {
        return counts[counter.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    public Totals plus(Counter counter, long amount) {
        Totals sum = new Totals(counts);
        sum.counts[counter.ordinal()] += amount;
        return sum;
    }

    /** Blocked bandwidth over requested bandwidth, or 0 with no request. */
    public double bbp() {
        return ratio(get(Counter.BLOCKED_MBPS), get(Counter.REQUESTED_MBPS));
    }

    public Map<Counter, Long> asMap() {
        Map<Counter, Long> values = new EnumMap<>(Counter.class);
        for (Counter counter : Counter.values()) {
            values.put(counter, get(counter));
        }
        return values;
    }

    /** A counter of Mb/s, in Gb/s. */
    public double gbps(Counter counter) {
        return (double) get(counter) / 1000;
    }

    /** A part over its whole, or 0 if there is no whole. */
    public static double ratio(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }

    /** In the order of the counters. */
    public long[] toArray() {
        return counts.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Totals totals && Arrays.equals(counts, totals.counts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
