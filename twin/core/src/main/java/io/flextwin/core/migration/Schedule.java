package io.flextwin.core.migration;

import java.util.Arrays;

/**
 * The step in which each connection reaches its target, as early as it can, and in which each breaker leaves its old
 * place, as late as it can. It takes O(n + m).
 */
final class Schedule {
    private static final int UNKNOWN = -1;

    private final DependencyGraph graph;
    private final Breakers breakers;
    private final int[] arrivals;
    private final int[] departures;

    Schedule(DependencyGraph graph, Breakers breakers) {
        this.graph = graph;
        this.breakers = breakers;
        this.arrivals = new int[graph.size()];
        this.departures = new int[graph.size()];
        Arrays.fill(arrivals, UNKNOWN);
        Arrays.fill(departures, Integer.MAX_VALUE);
        for (int vertex = 0; vertex < arrivals.length; vertex++) {
            int stepBefore = arrival(vertex) - 1;
            departures[vertex] = Math.min(departures[vertex], stepBefore);
            for (int inTheWay : graph.successorsOf(vertex)) {
                departures[inTheWay] = Math.min(departures[inTheWay], stepBefore);
            }
        }
    }

    int arrival(int vertex) {
        if (arrivals[vertex] == UNKNOWN) {
            int step = breakers.contains(vertex) ? earliestLeaving(vertex) + 1 : 0;
            for (int inTheWay : graph.successorsOf(vertex)) {
                step = Math.max(step, earliestLeaving(inTheWay) + 1);
            }
            arrivals[vertex] = step;
        }
        return arrivals[vertex];
    }

    int departure(int breaker) {
        return departures[breaker];
    }

    private int earliestLeaving(int vertex) {
        if (!breakers.contains(vertex)) {
            return arrival(vertex);
        }
        Breakers.Parking parking = breakers.parked().get(vertex);
        return parking == null
                ? 0
                : parking.after().stream()
                        .map(earlier -> arrival(earlier) + 1)
                        .max()
                        .orElse(0);
    }
}
