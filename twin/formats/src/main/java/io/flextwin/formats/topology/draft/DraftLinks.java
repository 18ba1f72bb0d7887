package io.flextwin.formats.topology.draft;

import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Position;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Draft.Kind;
import io.flextwin.formats.topology.LoadedTopology.Lengths;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.Directions.Trip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Turns the edges of a draft into links, with lengths from the file, else from coordinates, else as hops. */
final class DraftLinks {
    private record Doubt(Place place, String text) {}

    private final Draft draft;
    private final DraftNodes nodes;
    private final boolean weightsAreLengths;
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, Integer> slots = new HashMap<>();
    private final List<Integer> unmeasured = new ArrayList<>();
    private final Map<String, List<Doubt>> doubts = new LinkedHashMap<>();
    private int fromCoordinates;

    DraftLinks(Draft draft, List<Edge> edges, DraftNodes nodes) {
        this.draft = draft;
        this.nodes = nodes;
        // Graph tools write a weight of 1 where none was set.
        this.weightsAreLengths = edges.stream()
                        .allMatch(edge -> draft.at(edge.place(), () -> LengthAttributes.km(edge))
                                .isEmpty())
                && edges.stream().anyMatch(edge -> weight(edge).orElse(1) != 1);
        if (weightsAreLengths) {
            String unit = edges.stream().allMatch(edge -> km(edge).equals(weight(edge)))
                    ? "km"
                    : "a length in the stated unit";
            draft.warn(Place.FILE, "the links have no length or distance, so their weight is read as " + unit);
        }
        for (Trip trip : Directions.pair(draft, edges)) {
            draft.at(trip.out().place(), () -> link(trip)).ifPresent(links::add);
        }
        doubts.forEach((plural, alike) -> draft.warnOfEach(alike, Doubt::place, Doubt::text, plural));
        if (fromCoordinates > 0 && lengths().fromFile() > 0) {
            draft.warn(
                    Place.FILE,
                    fromCoordinates + " of " + links.size()
                            + " links have no length, and get the great-circle distance");
        }
        measureInHops();
    }

    List<Link> links() {
        return links;
    }

    Map<Integer, Integer> slots() {
        return slots;
    }

    Lengths lengths() {
        return new Lengths(links.size() - fromCoordinates - unmeasured.size(), fromCoordinates, unmeasured.size());
    }

    private Optional<Link> link(Trip trip) {
        Edge out = trip.out();
        String a = nodes.nameOf(out.source());
        String b = nodes.nameOf(out.target());
        if (a.equals(b)) {
            doubt("self-loops", out, "joins a node to itself, and is left out");
            return Optional.empty();
        }
        boolean lacksWayBack = out.kind() == Kind.DIRECTION && trip.back() == null;
        if (lacksWayBack) {
            doubt("one-way links", out, "is listed in one direction only; read as one-way");
        }
        slotsOf(trip).ifPresent(count -> slots.put(links.size(), count));
        double km = lengthOf(trip).orElseGet(() -> distance(a, b));
        return Optional.of(new Link(a, b, km, lacksWayBack || out.kind() == Kind.ONE_WAY));
    }

    private OptionalDouble lengthOf(Trip trip) {
        OptionalDouble out = km(trip.out());
        Edge back = trip.back();
        OptionalDouble home = back == null ? OptionalDouble.empty() : km(back);
        if (back == null || home.isEmpty() || out.equals(home)) {
            return out;
        }
        if (out.isEmpty()) {
            return home;
        }
        double mean = (out.getAsDouble() + home.getAsDouble()) / 2;
        if (metres(out.getAsDouble()) != metres(home.getAsDouble())) {
            doubt(
                    "links with two lengths",
                    back,
                    "is " + home.getAsDouble() + " km long, but " + out.getAsDouble() + " km at "
                            + trip.out().place() + "; read as their mean, " + metres(mean) / 1000 + " km");
        }
        return OptionalDouble.of(mean);
    }

    private OptionalDouble km(Edge edge) {
        return draft.at(edge.place(), () -> {
            OptionalDouble km =
                    weightsAreLengths ? LengthAttributes.inKm(edge, Attributes.WEIGHT) : LengthAttributes.km(edge);
            // A link refuses a length that is out of range, which a mean could hide.
            return km.isEmpty() ? km : OptionalDouble.of(new Link(edge.source(), edge.target(), km.getAsDouble()).km());
        });
    }

    private OptionalDouble weight(Edge edge) {
        return draft.at(edge.place(), () -> edge.attributes().number(Attributes.WEIGHT));
    }

    private double distance(String a, String b) {
        Position one = nodes.positions().get(a);
        Position other = nodes.positions().get(b);
        if (one == null || other == null) {
            unmeasured.add(links.size());
            return 0;
        }
        fromCoordinates++;
        return metres(one.kmTo(other)) / 1000;
    }

    /** Among real lengths, a hop of 1 km would be a short cut that draws every route. */
    private void measureInHops() {
        if (unmeasured.isEmpty()) {
            return;
        }
        int measured = links.size() - unmeasured.size();
        double hop = measured == 0
                ? 1
                : Math.max(1, Math.rint(links.stream().mapToDouble(Link::km).sum() / measured));
        for (int at : unmeasured) {
            Link link = links.get(at);
            links.set(at, new Link(link.a(), link.b(), hop, link.oneWay()));
        }
        draft.warn(
                Place.FILE,
                measured == 0
                        ? "the file gives no lengths and no geographical coordinates, so routes are measured in hops: each link counts as 1 km"
                        : unmeasured.size() + " of " + links.size()
                                + " links have no length and no coordinates, so each counts as an average hop of "
                                + (long) hop + " km");
    }

    private OptionalInt slotsOf(Trip trip) {
        OptionalInt out = slotsOf(trip.out());
        Edge back = trip.back();
        OptionalInt home = back == null ? out : slotsOf(back);
        if (back != null && out.isPresent() && home.isPresent() && !out.equals(home)) {
            doubt(
                    "links with two slot counts",
                    back,
                    "has " + home.getAsInt() + " slots, but " + out.getAsInt() + " at "
                            + trip.out().place() + "; read as the lower");
        }
        return IntStream.concat(out.stream(), home.stream()).min();
    }

    private OptionalInt slotsOf(Edge edge) {
        String text = edge.attributes().text(Attributes.SLOTS);
        if (Attributes.isMissing(text)) {
            return OptionalInt.empty();
        }
        int count = Decimals.wholeNumber(text).orElse(0);
        if (count < 1 || count > NetworkSpec.MAX_SLOTS) {
            throw draft.error(
                    edge.place(),
                    "a link has from 1 to " + NetworkSpec.MAX_SLOTS + " slots, not '" + Cells.shown(text) + "'");
        }
        return OptionalInt.of(count);
    }

    private void doubt(String plural, Edge edge, String text) {
        String link = "link " + nodes.nameOf(edge.source()) + " - " + nodes.nameOf(edge.target());
        doubts.computeIfAbsent(plural, any -> new ArrayList<>()).add(new Doubt(edge.place(), link + " " + text));
    }

    private static double metres(double km) {
        return Math.rint(km * 1000);
    }
}
