package io.flextwin.formats.topology.edgelist;

import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Draft.Kind;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.Directions;
import io.flextwin.formats.topology.draft.Directions.Trip;
import io.flextwin.formats.topology.draft.Edge;
import io.flextwin.formats.topology.edgelist.EdgeList.Count;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the lines of an edge list stand for. A line {@code b a} after {@code a b} is either the same link's way back or a
 * parallel link. It is the way back if most links have one, a parallel link if the link count says so, and otherwise an
 * error.
 */
final class ListedLinks {
    private ListedLinks() {}

    /** Gephi's type says what each line is; without it, all are of one kind. */
    static Function<Edge, Kind> kinds(EdgeList list, Draft draft) {
        if (list.edges().stream().allMatch(edge -> stated(edge).isEmpty())) {
            Kind kind = kindOf(list, draft);
            return edge -> kind;
        }
        Count count = list.linkCount();
        if (count != null && count.value() != list.edges().size()) {
            throw draft.error(
                    Place.line(count.line()),
                    "the link count is " + count.value() + ", but the file lists "
                            + list.edges().size());
        }
        return edge -> stated(edge)
                .orElseThrow(
                        () -> draft.error(edge.place(), "give the type Directed or Undirected, as other links do"));
    }

    private static Optional<Kind> stated(Edge edge) {
        return switch (Attributes.key(edge.attributes().text(Attributes.TYPE))) {
            case "directed" -> Optional.of(Kind.DIRECTION);
            case "undirected", "mutual" -> Optional.of(Kind.TWO_WAY);
            default -> Optional.empty();
        };
    }

    private static Kind kindOf(EdgeList list, Draft draft) {
        List<Edge> edges = list.edges();
        List<Trip> trips = Directions.pair(draft, edges);
        int waysBack = edges.size() - trips.size();
        boolean listsBothDirections = 2 * waysBack > trips.size();
        Count count = list.linkCount();
        if (count != null && count.value() != edges.size() && !(listsBothDirections && count.value() == trips.size())) {
            throw draft.error(
                    Place.line(count.line()),
                    "the link count is " + count.value() + ", but the file lists "
                            + (listsBothDirections ? trips.size() + " in " + edges.size() + " lines" : edges.size()));
        }
        if (!listsBothDirections) {
            if (count == null) {
                trips.forEach(trip -> refuseWayBack(trip, draft));
            }
            return Kind.TWO_WAY;
        }
        if (count != null && count.value() != trips.size()) {
            draft.warn(
                    Place.line(count.line()),
                    "the link count " + count.value() + " counts each direction; read as " + trips.size() + " links");
        }
        return Kind.DIRECTION;
    }

    private static void refuseWayBack(Trip trip, Draft draft) {
        Edge back = trip.back();
        if (back != null) {
            throw draft.error(
                    back.place(),
                    "link " + back.source() + " - " + back.target() + " reverses "
                            + trip.out().place()
                            + ", but other links are listed once; delete it, or swap its nodes if it is a parallel link");
        }
    }
}
