package io.flextwin.app.cli.operate;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.NodeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a link by its ends. */
final class LinkOptions {
    @Parameters(arity = "0..2", paramLabel = "NODE", description = "The link's two ends.")
    private List<String> ends = new ArrayList<>();

    @Option(
            names = "--link",
            paramLabel = "N",
            description = "The link's place in the topology, from 0, in place of its ends: for parallel links.")
    private @Nullable Integer number;

    boolean isGiven() {
        return number != null || !ends.isEmpty();
    }

    int in(Topology topology) {
        if ((number == null) == ends.isEmpty() || ends.size() == 1) {
            throw new BadInputException("give a link's two ends, or --link N");
        }
        if (number != null) {
            if (number < 0 || number >= topology.links().size()) {
                throw new BadInputException(
                        "--link is from 0 to " + (topology.links().size() - 1) + ", not " + number);
            }
            return number;
        }
        NodeNames nodes = new NodeNames(topology);
        List<Integer> links = topology.linksBetween(nodes.resolve(ends.get(0)), nodes.resolve(ends.get(1)));
        if (links.size() != 1) {
            String pair = "'" + ends.get(0) + "' and '" + ends.get(1) + "'";
            throw new BadInputException(
                    links.isEmpty()
                            ? "no link joins " + pair
                            : "the links " + links + " all join " + pair + "; choose one with --link");
        }
        return links.get(0);
    }
}
