package io.flextwin.core.migration;

import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts steps down to those that can be made now. A connection keeps all of its moves or none. */
public final class Trimming {
    private Trimming() {}

    /**
     * Drops the connections whose moves are stale or not allowed, those that then cannot move, and from the end as many
     * more as it takes to be within {@code mostMoves}. It takes one {@link Rehearsal} for each connection dropped.
     */
    public static List<List<Move>> of(
            List<List<Move>> steps,
            Network network,
            SpectrumView now,
            Collection<Connection> movable,
            boolean reroute,
            int mostMoves) {
        Set<String> dropped = new HashSet<>();
        steps.stream()
                .flatMap(List::stream)
                .filter(move ->
                        !reroute && !move.after().route().equals(move.before().route()))
                .forEach(move -> dropped.add(move.connection()));
        while (true) {
            List<List<Move>> kept = without(steps, dropped);
            List<Move> moves = kept.stream().flatMap(List::stream).toList();
            try {
                Rehearsal.of(kept, network, now, movable);
                if (moves.size() <= mostMoves) {
                    return kept;
                }
                dropped.add(moves.get(moves.size() - 1).connection());
            } catch (Rehearsal.Stuck stuck) {
                dropped.add(stuck.connection());
            }
        }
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
