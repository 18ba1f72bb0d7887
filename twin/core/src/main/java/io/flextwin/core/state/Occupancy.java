package io.flextwin.core.state;

import io.flextwin.core.migration.Move;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Movable;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SlotIndex;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The connections and the slots that they light, and beside those the slots that plans hold. */
final class Occupancy implements Movable.Source {
    // Sparse, since a collision costs a mispredicted branch, and every input looks an id up several times.
    private final Map<String, Connection> connections = new LinkedHashMap<>(16, 0.25f);
    private final Spectrum lit;
    private final Supplier<List<Placement>> holds;
    // Of each fibre; NaN where it has changed since it was worked out.
    private final double[] fragmentation;
    // Lit and held slots together. It is worked out when asked for, as a plan makes many moves between two set-ups.
    private @Nullable Spectrum taken;

    // Kept only once a planner has asked for it.
    private @Nullable SlotIndex index;

    Occupancy(Spectrum empty, Supplier<List<Placement>> holds) {
        this.lit = empty;
        this.holds = holds;
        this.fragmentation = new double[empty.fibres()];
        Arrays.fill(fragmentation, Double.NaN);
    }

    SpectrumView lit() {
        return lit;
    }

    SpectrumView taken() {
        if (taken == null) {
            List<Placement> held = holds.get();
            taken = held.isEmpty() ? lit : lit.copy();
            held.forEach(taken::cover);
        }
        return taken;
    }

    /** The mean over the fibres. */
    double fragmentation() {
        double sum = 0;
        for (int fibre = 0; fibre < fragmentation.length; fibre++) {
            if (Double.isNaN(fragmentation[fibre])) {
                fragmentation[fibre] = lit.fragmentation(fibre);
            }
            sum += fragmentation[fibre];
        }
        return sum / lit.usableFibres();
    }

    private void touch(Route route) {
        for (int hop = 0; hop < route.hops(); hop++) {
            fragmentation[route.fibre(hop)] = Double.NaN;
        }
    }

    void holdsChanged() {
        taken = null;
    }

    @Override
    public Collection<Connection> connections() {
        return Collections.unmodifiableCollection(connections.values());
    }

    @Override
    public @Nullable Connection find(String id) {
        return connections.get(id);
    }

    @Override
    public List<Connection> along(Route route) {
        if (index == null) {
            index = new SlotIndex(connections.values());
        }
        return index.along(route);
    }

    void add(Connection connection) {
        light(connection);
        if (connections.put(connection.id(), connection) != null) {
            throw new IllegalStateException("connection '" + connection.id() + "' exists already");
        }
    }

    void remove(String id) {
        darken(existing(id, connections.remove(id)));
    }

    void apply(Move move) {
        Connection old = existing(move.connection(), connections.get(move.connection()));
        Connection moved = move.appliedTo(old);
        darken(old);
        light(moved);
        connections.put(moved.id(), moved);
    }

    private void light(Connection connection) {
        if (!connection.dark()) {
            lit.occupy(connection.placement());
            touch(connection.placement().route());
            if (index != null) {
                index.add(connection);
            }
            if (taken != null && taken != lit) {
                taken.cover(connection.placement());
            }
        }
    }

    private void darken(Connection connection) {
        if (!connection.dark()) {
            lit.release(connection.placement());
            touch(connection.placement().route());
            if (index != null) {
                index.remove(connection);
            }
            // Held slots overlap only a plan's own connections, and for those the holds change too.
            if (taken != null && taken != lit) {
                taken.release(connection.placement());
            }
        }
    }

    private static Connection existing(String id, @Nullable Connection connection) {
        if (connection == null) {
            throw new IllegalStateException("there is no connection '" + id + "'");
        }
        return connection;
    }
}
