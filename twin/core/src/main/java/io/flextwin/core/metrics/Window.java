package io.flextwin.core.metrics;

/**
 * What a network did from {@code start} up to, but not at, {@code end}.
 *
 * @param utilization lit slots over all slots, averaged over the window's time
 * @param fragmentation at the end, averaged over the fibres
 * @param connections at the end
 */
public record Window(
        long start,
        long end,
        long requests,
        long blocked,
        long requestedSlots,
        long blockedSlots,
        long requestedMbps,
        long blockedMbps,
        double utilization,
        double fragmentation,
        int connections) {
    /** The instant bandwidth blocking probability, or 0 with no request. */
    public double bbp() {
        return Totals.ratio(blockedMbps, requestedMbps);
    }
}
