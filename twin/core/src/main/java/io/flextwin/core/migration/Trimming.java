package io.flextwin.core.migration;

import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Cuts steps down to those that can be made now. A connection keeps all of its moves or none. */
public final class Trimming {
    private Trimming() {}

    /**
     * Drops the connections whose moves are stale or not allowed, those that then cannot move, and from the end as many
     * more as it takes to be within {@code mostMoves}. It takes one {@link Rehearsal} for each connection dropped.
     */
    public static List<List<Move>> of(
            List<List<Move>> steps,
            CandidateRoutes routes,
            SpectrumView now,
            Collection<Connection> movable,
            int mostMoves) {
        Set<String> dropped = forbidden(steps, routes, movable);
        Set<String> known = movable.stream().map(Connection::id).collect(Collectors.toSet());
        steps.stream()
                .flatMap(List::stream)
                .map(Move::connection)
                .filter(id -> !known.contains(id))
                .forEach(dropped::add);
        while (true) {
            List<List<Move>> kept = without(steps, dropped);
            List<Move> moves = kept.stream().flatMap(List::stream).toList();
            try {
                Rehearsal.of(kept, routes, now, movable);
                if (moves.size() <= mostMoves) {
                    return kept;
                }
                dropped.add(moves.get(moves.size() - 1).connection());
            } catch (Rehearsal.Stuck stuck) {
                dropped.add(stuck.connection());
            }
        }
    }

    /**
     * The connections that would be rerouted though they may not be, and the lightpaths of services that would be
     * suspended, or that a rollback might have to suspend.
     */
    public static Set<String> forbidden(
            List<List<Move>> steps, CandidateRoutes routes, Collection<Connection> movable) {
        List<Move> moves = steps.stream().flatMap(List::stream).toList();
        Set<String> rerouted = moves.stream()
                .filter(move -> !move.after().route().equals(move.before().route()))
                .map(Move::connection)
                .collect(Collectors.toSet());
        Set<String> atRisk =
                movable.stream().anyMatch(Connection::ofService) ? withinReachOfARollback(moves, movable) : Set.of();
        return movable.stream()
                .filter(connection -> (!routes.mayReroute(connection) && rerouted.contains(connection.id()))
                        || (connection.ofService() && atRisk.contains(connection.id())))
                .map(Connection::id)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Those that are suspended, those that take their old places, and so on. */
    private static Set<String> withinReachOfARollback(List<Move> moves, Collection<Connection> movable) {
        Map<String, Placement> homes =
                movable.stream().collect(Collectors.toMap(Connection::id, Connection::placement));
        Set<String> reached = moves.stream()
                .filter(move -> !move.kind().lights())
                .map(Move::connection)
                .collect(Collectors.toCollection(HashSet::new));
        Deque<String> next = new ArrayDeque<>(reached);
        while (!next.isEmpty()) {
            Placement home = homes.get(next.remove());
            for (Move move : moves) {
                if (home != null && move.after().overlaps(home) && reached.add(move.connection())) {
                    next.add(move.connection());
                }
            }
        }
        return reached;
    }

    private static List<List<Move>> without(List<List<Move>> steps, Set<String> dropped) {
        return steps.stream()
                .map(step -> step.stream()
                        .filter(move -> !dropped.contains(move.connection()))
                        .toList())
                .filter(step -> !step.isEmpty())
                .toList();
    }
}
