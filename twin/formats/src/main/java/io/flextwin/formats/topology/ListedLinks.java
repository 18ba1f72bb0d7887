package io.flextwin.formats.topology;

import io.flextwin.core.network.Link;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.EdgeList.Count;
import io.flextwin.formats.topology.EdgeList.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The links of an edge list. A line {@code b a} after {@code a b} is either the same link's way back or a parallel
 * link. It is the way back if most links have one, a parallel link if the link count says so, and otherwise an error.
 */
final class ListedLinks {
    private record Trip(Edge out, @Nullable Edge back) {}

    private ListedLinks() {}

    static List<Link> of(EdgeList list, TextFile file, Consumer<String> warnings) {
        List<Edge> edges = list.edges();
        List<Trip> trips = pairDirections(edges);
        int waysBack = edges.size() - trips.size();
        boolean listsBothDirections = 2 * waysBack > trips.size();
        Count count = list.linkCount();
        if (count != null && count.value() != edges.size() && !(listsBothDirections && count.value() == trips.size())) {
            throw file.error(
                    count.line(),
                    "the link count is " + count.value() + ", but the file lists "
                            + (listsBothDirections ? trips.size() + " in " + edges.size() + " lines" : edges.size()));
        }
        if (!listsBothDirections) {
            if (count == null) {
                trips.forEach(trip -> refuseWayBack(trip, file));
            }
            return edges.stream().map(Edge::link).toList();
        }
        if (count != null && count.value() != trips.size()) {
            warnings.accept(file.at(
                    count.line(),
                    "the link count " + count.value() + " counts each direction; read as " + trips.size()
                            + " two-way links"));
        }
        return trips.stream().map(trip -> merge(trip, file, warnings)).toList();
    }

    private static List<Trip> pairDirections(List<Edge> edges) {
        List<Trip> trips = new ArrayList<>();
        Map<List<String>, List<Integer>> unpaired = new HashMap<>();
        for (Edge edge : edges) {
            Link link = edge.link();
            List<Integer> opposite = unpaired.getOrDefault(List.of(link.b(), link.a()), List.of());
            if (opposite.isEmpty()) {
                unpaired.computeIfAbsent(List.of(link.a(), link.b()), ends -> new ArrayList<>())
                        .add(trips.size());
                trips.add(new Trip(edge, null));
            } else {
                // Of parallel links, the one of this length is meant.
                Integer index = opposite.stream()
                        .filter(i -> trips.get(i).out().link().km() == link.km())
                        .findFirst()
                        .orElse(opposite.get(0));
                opposite.remove(index);
                trips.set(index, new Trip(trips.get(index).out(), edge));
            }
        }
        return trips;
    }

    private static void refuseWayBack(Trip trip, TextFile file) {
        Edge back = trip.back();
        if (back != null) {
            throw file.error(
                    back.line(),
                    describe(back.link()) + " reverses line " + trip.out().line()
                            + ", but other links are listed once; delete it, or swap its nodes if it is a parallel link");
        }
    }

    private static Link merge(Trip trip, TextFile file, Consumer<String> warnings) {
        Link out = trip.out().link();
        Edge back = trip.back();
        if (back == null) {
            warnings.accept(
                    file.at(trip.out().line(), describe(out) + " is listed in one direction only; read as two-way"));
            return out;
        }
        double mean = (out.km() + back.link().km()) / 2;
        if (out.km() != back.link().km()) {
            warnings.accept(file.at(
                    back.line(),
                    describe(back.link()) + " is " + back.link().km() + " km long, but " + out.km() + " km on line "
                            + trip.out().line() + "; read as their mean, " + mean + " km"));
        }
        return new Link(out.a(), out.b(), mean);
    }

    private static String describe(Link link) {
        return "link " + link.a() + " - " + link.b();
    }
}
