package io.flextwin.core.spectrum;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which lit connection starts at each slot of each fibre. */
@Internal
public final class SlotIndex {
    private final List<Starts> byFibre = new ArrayList<>();

    /** One fibre's. */
    private static final class Starts {
        final BitSet slots = new BitSet();

        @Nullable
        Connection[] connections = new Connection[0];

        @Nullable
        Connection at(int slot) {
            return slot < connections.length ? connections[slot] : null;
        }

        void set(int slot, @Nullable Connection connection) {
            if (connections.length <= slot) {
                connections = Arrays.copyOf(connections, slot + 1);
            }
            connections[slot] = connection;
            slots.set(slot, connection != null);
        }
    }

    public SlotIndex(Collection<Connection> connections) {
        connections.forEach(this::add);
    }

    public void add(Connection connection) {
        set(connection, connection);
    }

    public void remove(Connection connection) {
        set(connection, null);
    }

    /** As {@link Movable.Source#along}. It takes O(hops (connections + slots / 64)). */
    public List<Connection> along(Route route) {
        Starts[] hops = new Starts[route.hops()];
        BitSet slots = new BitSet();
        for (int hop = 0; hop < hops.length; hop++) {
            hops[hop] = of(route.fibre(hop));
            slots.or(hops[hop].slots);
        }
        List<Connection> along = new ArrayList<>(2 * slots.cardinality());
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            int atThisSlot = along.size();
            for (Starts starts : hops) {
                Connection connection = starts.at(slot);
                if (connection != null && !isAmong(along, atThisSlot, connection)) {
                    along.add(connection);
                }
            }
        }
        return along;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isAmong(List<Connection> found, int from, Connection connection) {
        for (int at = from; at < found.size(); at++) {
            if (found.get(at) == connection) {
                return true;
            }
        }
        return false;
    }

    private void set(Connection connection, @Nullable Connection value) {
        Route route = connection.placement().route();
        int slot = connection.placement().firstSlot();
        for (int hop = 0; hop < route.hops() && !connection.dark(); hop++) {
            of(route.fibre(hop)).set(slot, value);
        }
    }

    private Starts of(int fibre) {
        while (byFibre.size() <= fibre) {
            byFibre.add(new Starts());
        }
        return byFibre.get(fibre);
    }
}
