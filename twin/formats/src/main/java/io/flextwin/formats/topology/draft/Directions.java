package io.flextwin.formats.topology.draft;

import io.flextwin.formats.topology.Draft;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds each direction's way back. */
public final class Directions {
    /** An edge, and the later one that is its way back. */
    public record Trip(Edge out, @Nullable Edge back) {}

    private Directions() {}

    /** Keeps the order of the edges. Only a {@link Draft.Kind#DIRECTION} has a way back. */
    public static List<Trip> pair(Draft draft, List<Edge> edges) {
        int[] partners = new int[edges.size()];
        Arrays.fill(partners, -1);
        // Of parallel links, the one of the same length is meant.
        match(
                edges,
                partners,
                edge -> draft.at(edge.place(), () -> LengthAttributes.km(edge)).orElse(0));
        match(edges, partners, edge -> 0);
        return IntStream.range(0, edges.size())
                .filter(at -> partners[at] < 0 || partners[at] > at)
                .mapToObj(at -> new Trip(edges.get(at), partners[at] < 0 ? null : edges.get(partners[at])))
                .toList();
    }

    private static void match(List<Edge> edges, int[] partners, ToDoubleFunction<Edge> mustAgree) {
        record Way(String source, String target, double agreed) {}
        Map<Way, Deque<Integer>> waiting = new HashMap<>();
        for (int at = 0; at < edges.size(); at++) {
            Edge edge = edges.get(at);
            if (edge.kind() != Draft.Kind.DIRECTION
                    || partners[at] >= 0
                    || edge.source().equals(edge.target())) {
                continue;
            }
            double agreed = mustAgree.applyAsDouble(edge);
            Deque<Integer> opposite = waiting.get(new Way(edge.target(), edge.source(), agreed));
            if (opposite == null || opposite.isEmpty()) {
                waiting.computeIfAbsent(new Way(edge.source(), edge.target(), agreed), way -> new ArrayDeque<>())
                        .add(at);
            } else {
                partners[at] = opposite.remove();
                partners[partners[at]] = at;
            }
        }
    }
}
