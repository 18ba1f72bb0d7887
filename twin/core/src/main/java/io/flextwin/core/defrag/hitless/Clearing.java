package io.flextwin.core.defrag.hitless;

import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Relocation;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan in the making, of at most two steps, in which every move is make-before-break. It is a value: each addition
 * gives a new one, or null if it cannot be made.
 *
 *
 * @param promised the blocks that are being cleared for someone
 */
record Clearing(Sandbox sandbox, List<Placement> promised, List<Move> first, List<Move> second) {
    static Clearing of(Sandbox sandbox) {
        return new Clearing(sandbox, List.of(), List.of(), List.of());
    }

    int moves() {
        return first.size() + second.size();
    }

    boolean moves(Connection connection) {
        return Stream.concat(first.stream(), second.stream())
                .anyMatch(move -> move.connection().equals(connection.id()));
    }

    List<List<Move>> steps() {
        return first.isEmpty() ? List.of() : second.isEmpty() ? List.of(first) : List.of(first, second);
    }

    /** Promises a block to someone, if nothing but the leaving connections is in it. */
    @Nullable
    Clearing promise(Placement block, List<Connection> leaving) {
        return claimedWithout(leaving, List.of(block.route())).isFree(block)
                ? new Clearing(sandbox, with(promised, block), first, second)
                : null;
    }

    /** Moves a connection in the first step to slots that are free now, or its own, and promised to no one. */
    @Nullable
    Clearing moveAside(Connection connection, List<Route> routes, Width width, Rsa fit) {
        Placement target = fit.assign(routes, width, claimedWithout(List.of(connection), routes));
        if (target == null || target.equals(connection.placement())) {
            return null;
        }
        return new Clearing(
                sandbox, promised, with(first, new Relocation(connection, target).as(Move.Kind.MOVE)), second);
    }

    /** Moves a connection in the second step to a block that was promised to it. */
    Clearing follow(Connection connection, Placement block) {
        return new Clearing(
                sandbox, promised, first, with(second, new Relocation(connection, block).as(Move.Kind.MOVE)));
    }

    /** The routes with every old place, target and promised block used, but for the old places of some connections. */
    private Spectrum claimedWithout(List<Connection> leaving, List<Route> routes) {
        Spectrum spectrum = sandbox.along(routes);
        first.forEach(move -> spectrum.cover(move.after()));
        leaving.forEach(connection -> spectrum.release(connection.placement()));
        // Promised blocks overlap old places, so they go last.
        promised.forEach(spectrum::cover);
        return spectrum;
    }

    private static <T> List<T> with(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
