package io.flextwin.core.defrag;

import io.flextwin.core.metrics.Totals;

/**
 * What a trigger sees.
 *
 * @param unit event time in whole windows, the triggers' time unit
 * @param utilization lit slots over all slots, now
 */
public record Observation(long unit, double utilization, Totals totals) {}
