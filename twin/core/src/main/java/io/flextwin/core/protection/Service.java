package io.flextwin.core.protection;

import java.util.List;

/** A protected demand, and the flows that carry it. */
public record Service(
        String id, String source, String destination, double gbps, Protection protection, List<Flow> flows) {
    /** A part of a service that goes from its source to its destination, over lightpaths end to end. */
    public record Flow(double gbps, List<String> lightpaths) {
        public Flow {
            lightpaths = List.copyOf(lightpaths);
        }
    }

    public Service {
        flows = List.copyOf(flows);
    }

    /** The ids of its lightpaths, each once. */
    public List<String> lightpaths() {
        return flows.stream()
                .flatMap(flow -> flow.lightpaths().stream())
                .distinct()
                .toList();
    }
}
