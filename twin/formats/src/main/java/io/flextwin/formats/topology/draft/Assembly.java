package io.flextwin.formats.topology.draft;

import io.flextwin.core.network.Islands;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.LoadedTopology;
import io.flextwin.formats.topology.Place;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes a topology of all that a draft holds, and warns of what is doubtful in the whole. */
public final class Assembly {
    private static final int MOST_LISTED = 5;

    private final Draft draft;
    private final DraftNodes named;
    private final DraftLinks joined;

    public Assembly(Draft draft, List<Node> nodes, List<Alias> aliases, List<Edge> edges) {
        this.draft = draft;
        this.named = new DraftNodes(draft, nodes, aliases);
        this.joined = new DraftLinks(draft, edges, named);
    }

    public LoadedTopology topology(String name, String format) {
        if (joined.links().isEmpty()) {
            throw draft.error(
                    Place.FILE, "the file has " + named.names().size() + " nodes, but no link between two of them");
        }
        Topology topology = draft.at(
                Place.FILE,
                () -> new Topology(name, named.names(), joined.links(), named.positions(), named.aliases()));
        warnOfLookalikes(topology.nodes());
        List<List<String>> islands = Islands.of(topology);
        if (islands.size() > 1) {
            List<String> apart = islands.stream().skip(1).flatMap(List::stream).toList();
            draft.warn(
                    Place.FILE,
                    "the network falls into " + islands.size()
                            + " islands, and a request without a route is blocked; outside the largest: "
                            + listed(apart));
        }
        return new LoadedTopology(topology, format, joined.slots(), joined.lengths());
    }

    /** In a list of links, a slip in a name makes a node of its own. */
    private void warnOfLookalikes(List<String> names) {
        Map<String, String> byPlainForm = new HashMap<>();
        for (String node : names) {
            String plain = Normalizer.normalize(node, Normalizer.Form.NFKD)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\p{M}|[.,;]$", "");
            String other = byPlainForm.putIfAbsent(plain, node);
            if (other != null) {
                draft.warn(Place.FILE, "'" + other + "' and '" + node + "' look alike, but are two nodes");
            }
        }
    }

    static String listed(List<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Cells::shown).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }
}
