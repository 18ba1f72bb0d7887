package io.flextwin.core.protection;

import io.flextwin.core.event.NetworkSpec;
import java.util.List;

/**
 * Demands to protect on an empty network.
 *
 * @param spec gives the topology, the band, its reserved slots, the formats and the guard band
 * @param virtualDegree how many lightpaths may start, and how many may end, at a node
 */
public record DesignProblem(NetworkSpec spec, List<Demand> demands, int virtualDegree) {
    public static final int UNLIMITED_DEGREE = Integer.MAX_VALUE;

    public record Demand(String source, String destination, double gbps, Protection protection) {}

    public DesignProblem {
        demands = List.copyOf(demands);
    }
}
