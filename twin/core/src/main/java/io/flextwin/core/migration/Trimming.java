package io.flextwin.core.migration;

import io.flextwin.core.Internal;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Movable;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Cuts steps down to those that can be made now. A connection keeps all of its moves or none. */
@Internal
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
            Collection<Connection> connections,
            int mostMoves) {
        Movable movable = Movable.of(connections);
        Set<String> dropped = forbidden(steps, routes, movable);

        steps.stream()
                .flatMap(List::stream)
                .map(Move::connection)
                .filter(id -> movable.find(id) == null)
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
            List<List<Move>> steps, CandidateRoutes routes, Collection<Connection> connections) {
        Movable movable = Movable.of(connections);
        List<Move> moves = new ArrayList<>();
        steps.forEach(moves::addAll);
        Set<String> forbidden = new HashSet<>();
        Set<String> atRisk = null;
        for (Move move : moves) {
            Connection connection = movable.find(move.connection());
            if (connection == null) {
                continue;
            }
            if (connection.ofService() && atRisk == null) {
                atRisk = withinReachOfARollback(moves, movable);
            }
            if ((!routes.mayReroute(connection)
                            && !move.after().route().equals(move.before().route()))
                    || (connection.ofService() && atRisk != null && atRisk.contains(connection.id()))) {
                forbidden.add(connection.id());
            }
        }
        return forbidden;
    }

    /** Those that are suspended, those that take their old places, and so on. */
    private static Set<String> withinReachOfARollback(List<Move> moves, Movable movable) {
        Set<String> reached = moves.stream()
                .filter(move -> !move.kind().lights())
                .map(Move::connection)
                .collect(Collectors.toCollection(HashSet::new));
        Deque<String> next = new ArrayDeque<>(reached);
        while (!next.isEmpty()) {
            Connection away = movable.find(next.remove());
            for (Move move : moves) {
                if (away != null && move.after().overlaps(away.placement()) && reached.add(move.connection())) {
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
