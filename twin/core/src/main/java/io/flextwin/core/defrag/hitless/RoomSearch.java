package io.flextwin.core.defrag.hitless;

import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.hitless.Openings.Opening;
import io.flextwin.core.migration.Move;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Congestion;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One search for the cheapest way to clear a block for a request.
 *
 * <p>Openings are tried cheapest first, by their occupants and their route's {@link Congestion}. Occupants leave widest
 * first, all in one step, and the cheapest of the first few ways that work is taken. Only if none works are chains
 * tried: an occupant with nowhere to go gets an opening of its own cleared in the first step, and follows in the second.
 */
final class RoomSearch {
    private static final int MOST_OCCUPANTS = 4;
    private static final int MOST_OCCUPANTS_IN_A_CHAIN = 2;
    private static final int WAYS_COMPARED = 8;
    private static final int OPENINGS_TRIED_FOR_CHAINS = 40;
    /** A move weighs as much as so many slots on a full fibre. */
    static final double PER_MOVE = 8;

    private static final Comparator<Connection> WIDEST_FIRST =
            Comparator.comparingInt(connection -> -connection.placement().slots());

    private final Snapshot snapshot;
    private final Snapshot.Demand demand;
    private final CandidateRoutes routes;
    private final Rsa fit;
    private final Congestion congestion;
    private final Openings openings;
    private final Sandbox sandbox;
    // What a connection can do with nothing else claimed. Most that are in the way cannot move, and are asked once.
    private final IdentityHashMap<Connection, Boolean> hasVacancy = new IdentityHashMap<>();
    private final IdentityHashMap<Connection, List<Opening>> chains = new IdentityHashMap<>();

    RoomSearch(
            Snapshot snapshot,
            Sandbox sandbox,
            Snapshot.Demand demand,
            CandidateRoutes routes,
            Rsa fit,
            Congestion congestion) {
        this.snapshot = snapshot;
        this.demand = demand;
        this.routes = routes;
        this.fit = fit;
        this.congestion = congestion;
        this.openings = new Openings(snapshot, sandbox, congestion);
        this.sandbox = sandbox;
    }

    Proposal run() {
        Openings.Ranking ranking =
                openings.on(demand.candidates(), demand.width(), Math.min(MOST_OCCUPANTS, snapshot.mostMoves()), null);
        Clearing best = demand.mostSteps() < 1 ? null : cheapest(ranking, Integer.MAX_VALUE, false);
        if (best == null && demand.mostSteps() > 1) {
            best = cheapest(ranking, OPENINGS_TRIED_FOR_CHAINS, true);
        }
        return best == null
                ? Proposal.NONE
                : new Proposal(best.steps(), Map.of(), best.promised().get(0));
    }

    private @Nullable Clearing cheapest(Openings.Ranking ranking, int mostTried, boolean withChains) {
        Clearing best = null;
        double least = Double.POSITIVE_INFINITY;
        int found = 0;
        for (int rank = 0; rank < mostTried && found < WAYS_COMPARED; rank++) {
            Opening opening = ranking.get(rank);
            if (opening == null) {
                break;
            }
            Clearing clearing = clear(Clearing.of(sandbox), opening, null, withChains);
            if (clearing != null && clearing.moves() <= snapshot.mostMoves()) {
                found++;
                double cost = cost(clearing);
                if (cost < least) {
                    least = cost;
                    best = clearing;
                }
            }
        }
        return best;
    }

    /** Promises an opening, to the request or to {@code guest}, and moves its occupants out. */
    private @Nullable Clearing clear(Clearing soFar, Opening opening, @Nullable Connection guest, boolean withChains) {
        if (!withChains && !allHaveVacancies(opening)) {
            return null;
        }
        List<Connection> occupants = new ArrayList<>(opening.occupants());
        occupants.sort(WIDEST_FIRST);
        List<Connection> leaving = new ArrayList<>(occupants);
        if (guest != null) {
            leaving.add(guest);
        }
        Clearing clearing = soFar.promise(opening.block(), leaving);
        for (int next = 0; clearing != null && next < occupants.size(); next++) {
            Connection occupant = occupants.get(next);
            Clearing moved = hasVacancy(occupant)
                    ? clearing.moveAside(occupant, routesOf(occupant), routes.widthOf(occupant), fit)
                    : null;
            clearing = moved == null && withChains ? chain(clearing, occupant, occupants) : moved;
        }
        return clearing;
    }

    /** Clears a block for a connection in the first step, and moves it there in the second. */
    private @Nullable Clearing chain(Clearing soFar, Connection connection, List<Connection> leavingAnyway) {
        for (Opening opening : chains.computeIfAbsent(connection, this::chainsOf)) {
            if (opening.occupants().stream().noneMatch(other -> leavingAnyway.contains(other) || soFar.moves(other))) {
                Clearing cleared = clear(soFar, opening, connection, false);
                if (cleared != null) {
                    return cleared.follow(connection, opening.block());
                }
            }
        }
        return null;
    }

    private List<Opening> chainsOf(Connection connection) {
        Openings.Ranking ranking =
                openings.on(routesOf(connection), routes.widthOf(connection), MOST_OCCUPANTS_IN_A_CHAIN, connection);
        return IntStream.iterate(0, rank -> rank + 1)
                .mapToObj(ranking::get)
                .takeWhile(Objects::nonNull)
                .filter(this::allHaveVacancies)
                .limit(OPENINGS_TRIED_FOR_CHAINS)
                .toList();
    }

    private boolean allHaveVacancies(Opening opening) {
        for (Connection occupant : opening.occupants()) {
            if (!hasVacancy(occupant)) {
                return false;
            }
        }
        return true;
    }

    /** Whether there is a place for it other than its own. */
    private boolean hasVacancy(Connection connection) {
        return hasVacancy.computeIfAbsent(connection, this::fitsElsewhere);
    }

    private boolean fitsElsewhere(Connection connection) {
        Placement old = connection.placement();
        Width width = routes.widthOf(connection);
        List<Route> choices = routesOf(connection);
        Spectrum scratch = sandbox.along(choices);
        scratch.release(old);
        for (Route route : choices) {
            int first = scratch.firstFit(route, width.on(route));
            if (first == old.firstSlot() && route.equals(old.route())) {
                first = scratch.firstFit(route, old.slots(), first + 1);
            }
            if (first != SpectrumView.NO_FIT) {
                return true;
            }
        }
        return false;
    }

    private List<Route> routesOf(Connection connection) {
        Route own = connection.placement().route();
        List<Route> alternatives = routes.alternativesTo(connection);
        // A mirrored connection may be on a route that is no candidate.
        return alternatives.contains(own)
                ? alternatives
                : Stream.concat(Stream.of(own), alternatives.stream()).toList();
    }

    /** The moves, and the spectrum that the request and the moved connections take beyond what they had. */
    private double cost(Clearing clearing) {
        double cost = carriage(clearing.promised().get(0));
        for (List<Move> step : clearing.steps()) {
            for (Move move : step) {
                cost += PER_MOVE + carriage(move.after()) - carriage(move.before());
            }
        }
        return cost;
    }

    private double carriage(Placement placement) {
        return placement.slots() * congestion.price(placement.route(), snapshot.spectrum());
    }
}
