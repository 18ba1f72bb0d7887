package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.spectrum.Transmission;
import java.util.List;

/** The matrix that needs no file: one rate from every node to every other. */
public final class UniformDemands {
    private UniformDemands() {}

    public static List<Demand> of(Topology topology, double gbps, Protection protection) {
        if (!(gbps > 0 && gbps <= Transmission.MAX_GBPS)) {
            throw new BadInputException(
                    "a rate is above 0 and at most " + (long) Transmission.MAX_GBPS + " Gb/s, not " + gbps);
        }
        List<String> nodes = topology.nodes();
        int pairs = nodes.size() * (nodes.size() - 1);
        if (pairs > DemandFile.MOST_DEMANDS) {
            throw new BadInputException(topology.name() + " has " + pairs + " pairs, and a design has at most "
                    + DemandFile.MOST_DEMANDS + " demands; list them in a file");
        }
        return nodes.stream()
                .flatMap(source -> nodes.stream()
                        .filter(destination -> !destination.equals(source))
                        .map(destination -> new Demand(source, destination, gbps, protection)))
                .toList();
    }
}
