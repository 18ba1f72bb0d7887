package io.flextwin.core.defrag.parallel;

import java.util.List;

/**
 * Channels that can all be taken at once, and how good they are known to be.
 *
 * @param upperBound no choice of channels weighs more
 */
public record Solution(List<Channel> channels, long upperBound) {
    public Solution {
        channels = List.copyOf(channels);
    }

    /** The solutions of different components as one. */
    public static Solution union(List<Solution> parts) {
        return new Solution(
                parts.stream().flatMap(part -> part.channels().stream()).toList(),
                parts.stream().mapToLong(Solution::upperBound).sum());
    }

    /** Equation 27, (ub - lb) / lb. Where nothing is gained it divides by 1, the least gain there can be. */
    static double gap(long lowerBound, long upperBound) {
        return (double) (upperBound - lowerBound) / (double) Math.max(1, lowerBound);
    }

    public double gap() {
        return gap(weight(), upperBound);
    }

    /** The objective, equation 11: by how many slots the connections come down in all. */
    public long weight() {
        return channels.stream().mapToLong(Channel::weight).sum();
    }

    public boolean isOptimal() {
        return weight() == upperBound;
    }
}
