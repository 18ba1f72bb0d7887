package io.flextwin.core.defrag.hitless;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the blocks on a route that would be free if a few movable connections left. */
final class Openings {
    /** What is lit or held and may not move. */
    private final Spectrum fixed;

    private final List<List<Connection>> byFibre = new ArrayList<>();

    /** A block, and the connections that are lit in it. */
    record Opening(Placement block, List<Connection> occupants) {}

    Openings(Snapshot snapshot) {
        this.fixed = snapshot.spectrum().copy();
        for (int fibre = 0; fibre < fixed.fibres(); fibre++) {
            byFibre.add(new ArrayList<>());
        }
        for (Connection connection : snapshot.movable()) {
            fixed.release(connection.placement());
            Route route = connection.placement().route();
            for (int hop = 0; hop < route.hops(); hop++) {
                byFibre.get(route.fibre(hop)).add(connection);
            }
        }
    }

    /**
     * The openings with 1 to {@code mostOccupants} occupants, {@code guest} aside. Of neighbouring ones with the same
     * occupants only the lowest is listed.
     */
    List<Opening> on(Route route, int width, int mostOccupants, @Nullable Connection guest) {
        List<Connection> along = along(route);
        along.remove(guest);
        List<Opening> openings = new ArrayList<>();
        List<Connection> inside = new ArrayList<>();
        int next = 0;
        int first = fixed.firstFit(route, width);
        while (first != SpectrumView.NO_FIT) {
            int start = first;
            while (next < along.size() && along.get(next).placement().firstSlot() < start + width) {
                inside.add(along.get(next++));
            }
            inside.removeIf(connection -> connection.placement().endSlot() <= start);
            if (!inside.isEmpty() && inside.size() <= mostOccupants) {
                openings.add(new Opening(new Placement(route, start, width), List.copyOf(inside)));
            }
            int change = next < along.size() ? along.get(next).placement().firstSlot() - width + 1 : fixed.slots();
            for (Connection occupant : inside) {
                change = Math.min(change, occupant.placement().endSlot());
            }
            first = fixed.firstFit(route, width, change);
        }
        return openings;
    }

    /** The movable connections that share a fibre with the route, each once, lowest first. */
    private List<Connection> along(Route route) {
        List<Connection> along = new ArrayList<>();
        for (int hop = 0; hop < route.hops(); hop++) {
            for (Connection connection : byFibre.get(route.fibre(hop))) {
                if (firstSharedHop(route, connection.placement().route()) == hop) {
                    along.add(connection);
                }
            }
        }
        along.sort(Comparator.comparingInt(connection -> connection.placement().firstSlot()));
        return along;
    }

    private static int firstSharedHop(Route route, Route other) {
        int hop = 0;
        while (!other.uses(route.fibre(hop))) {
            hop++;
        }
        return hop;
    }
}
