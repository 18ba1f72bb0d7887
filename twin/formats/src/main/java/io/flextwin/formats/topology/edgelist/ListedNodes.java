package io.flextwin.formats.topology.edgelist;

import io.flextwin.core.network.Topology;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.Edge;
import io.flextwin.formats.topology.edgelist.EdgeList.Count;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The nodes of an edge list: by number if all are numbers, else by first appearance. */
final class ListedNodes {
    private ListedNodes() {}

    static List<String> of(EdgeList list, Draft draft) {
        Map<String, Long> firstLines = new LinkedHashMap<>();
        for (Edge edge : list.edges()) {
            firstLines.putIfAbsent(edge.source(), edge.place().line());
            firstLines.putIfAbsent(edge.target(), edge.place().line());
        }
        List<String> linked = new ArrayList<>(firstLines.keySet());
        if (list.numbered()) {
            linked.sort(Comparator.comparingInt(Integer::parseInt));
        }
        Count count = list.nodeCount();
        if (count == null || count.value() == linked.size()) {
            return linked;
        }
        if (!list.numbered()) {
            throw draft.error(
                    Place.line(count.line()),
                    "the node count is " + count.value() + ", but the links name " + linked.size());
        }
        return withUnlinked(firstLines, count, draft);
    }

    private static List<String> withUnlinked(Map<String, Long> firstLines, Count count, Draft draft) {
        if (count.value() < 2 || count.value() > Topology.MAX_NODES) {
            throw draft.error(
                    Place.line(count.line()),
                    "the node count is from 2 to " + Topology.MAX_NODES + ", not " + count.value());
        }
        int first = firstLines.containsKey("0") ? 0 : 1;
        int last = first + count.value() - 1;
        firstLines.forEach((node, line) -> {
            if (Integer.parseInt(node) > last) {
                throw draft.error(
                        Place.line(line),
                        "there is no node " + node + ": the node count is " + count.value() + ", so they run from "
                                + first + " to " + last);
            }
        });
        return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
    }
}
