package io.flextwin.core.defrag.hitless;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.Congestion;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds the blocks on a route that would be free if a few movable connections left. */
final class Openings {
    /** Of equal openings, the one with the narrower occupants is the likelier to be cleared. */
    private static final double PER_OCCUPIED_SLOT = 0.01;

    private final Snapshot snapshot;
    private final Congestion congestion;
    private final Sandbox sandbox;
    private final Map<Route, List<Connection>> alongRoute = new HashMap<>();

    /** A block, and the connections that are lit in it. */
    record Opening(Placement block, List<Connection> occupants) {}

    /** An opening before it is needed, which most never are; {@code order} keeps equal ones as they were found. */
    private record Found(
            double cost, int order, Route route, int start, int width, List<Connection> along, int from, int end)
            implements Comparable<Found> {
        Opening opening() {
            List<Connection> occupants = new ArrayList<>(end - from);
            for (int at = from; at < end; at++) {
                if (along.get(at).placement().endSlot() > start) {
                    occupants.add(along.get(at));
                }
            }
            return new Opening(new Placement(route, start, width), occupants);
        }

        @Override
        public int compareTo(Found other) {
            return cost == other.cost ? Integer.compare(order, other.order) : Double.compare(cost, other.cost);
        }
    }

    /** Openings by their occupants and their route's price, put in order only as far as they are asked for. */
    static final class Ranking {
        private final PriorityQueue<Found> rest;
        private final List<Opening> cheapestFirst = new ArrayList<>();

        private Ranking(List<Found> found) {
            rest = new PriorityQueue<>(found);
        }

        /** Null past the last. */
        @Nullable
        Opening get(int rank) {
            while (cheapestFirst.size() <= rank && !rest.isEmpty()) {
                cheapestFirst.add(rest.remove().opening());
            }
            return rank < cheapestFirst.size() ? cheapestFirst.get(rank) : null;
        }
    }

    Openings(Snapshot snapshot, Sandbox sandbox, Congestion congestion) {
        this.snapshot = snapshot;
        this.sandbox = sandbox;
        this.congestion = congestion;
    }

    /**
     * The openings with 1 to {@code mostOccupants} occupants, {@code guest} aside. Of neighbouring ones with the same
     * occupants only the lowest is listed.
     */
    @SuppressWarnings("ReferenceEquality")
    Ranking on(List<Route> routes, Width widths, int mostOccupants, @Nullable Connection guest) {
        List<Found> found = new ArrayList<>();
        for (Route route : routes) {
            List<Connection> along = alongRoute.computeIfAbsent(route, snapshot.movable()::along);
            SpectrumView fixed = fixedOn(route, along);
            if (guest != null) {
                along = new ArrayList<>(along);
                along.removeIf(connection -> connection == guest);
            }
            sweep(route, widths.on(route), along, fixed, mostOccupants, found);
        }
        return new Ranking(found);
    }

    /** What is lit or held on the route and may not move; null if nothing is. */
    private @Nullable SpectrumView fixedOn(Route route, List<Connection> movable) {
        if (snapshot.movable().isAllThatIsTaken()) {
            return null;
        }
        Spectrum fixed = sandbox.along(List.of(route));
        movable.forEach(connection -> fixed.release(connection.placement()));
        return fixed;
    }

    /** Slides the block upward, from one change of its occupants to the next. Those are among {@code from} to {@code next}. */
    private void sweep(
            Route route,
            int width,
            List<Connection> along,
            @Nullable SpectrumView fixed,
            int mostOccupants,
            List<Found> found) {
        int count = along.size();
        int[] firsts = new int[count];
        int[] ends = new int[count];
        for (int at = 0; at < count; at++) {
            Placement placement = along.get(at).placement();
            firsts[at] = placement.firstSlot();
            ends[at] = placement.endSlot();
        }
        double carriage = width * congestion.price(route, snapshot.spectrum());
        int from = 0;
        int next = 0;
        int slots = snapshot.spectrum().slots();
        int freeUpTo = fixed == null ? slots : 0;
        for (int start = 0; ; ) {
            if (start + width > freeUpTo) {
                if (fixed == null) {
                    return;
                }
                start = fixed.firstFit(route, width, start);
                if (start == SpectrumView.NO_FIT) {
                    return;
                }
                freeUpTo = fixed.nextUsed(route, start);
            }
            while (next < count && firsts[next] < start + width) {
                next++;
            }
            while (from < next && ends[from] <= start) {
                from++;
            }
            int change = next < count ? firsts[next] - width + 1 : slots;
            int occupants = 0;
            double cost = carriage;
            for (int at = from; at < next; at++) {
                if (ends[at] > start) {
                    occupants++;
                    cost += RoomSearch.PER_MOVE + (ends[at] - firsts[at]) * PER_OCCUPIED_SLOT;
                    change = Math.min(change, ends[at]);
                }
            }
            if (occupants > 0 && occupants <= mostOccupants) {
                found.add(new Found(cost, found.size(), route, start, width, along, from, next));
            }
            start = change;
        }
    }
}
