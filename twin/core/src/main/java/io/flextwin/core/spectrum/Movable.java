package io.flextwin.core.spectrum;

import io.flextwin.core.network.Route;
import java.util.AbstractList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The connections that a planner may move, oldest first. A twin's are listed only when they are walked through, so a
 * planner that asks by id or by route does work that does not grow with the network.
 */
public final class Movable extends AbstractList<Connection> {
    /** Connections, and the ways to look one up. */
    public interface Source {
        /** Oldest first. */
        Collection<Connection> connections();

        @Nullable
        Connection find(String id);

        /** The lit ones that share a fibre with the route, each once, by their first slot and then by the hop. */
        List<Connection> along(Route route);
    }

    private final Source source;
    private final Predicate<Connection> mayMove;
    private final boolean allThatIsTaken;
    private @Nullable List<Connection> listed;

    /** The source must not change while this is in use. {@code allThatIsTaken} is as in {@link #isAllThatIsTaken}. */
    public Movable(Source source, Predicate<Connection> mayMove, boolean allThatIsTaken) {
        this.allThatIsTaken = allThatIsTaken;
        this.source = source;
        this.mayMove = mayMove;
    }

    public static Movable of(Collection<Connection> connections) {
        return connections instanceof Movable movable
                ? movable
                : new Movable(new Listed(connections), connection -> true, false);
    }

    /** True only if it is known that every connection may move, and that no slot is held or reserved. */
    public boolean isAllThatIsTaken() {
        return allThatIsTaken;
    }

    public @Nullable Connection find(String id) {
        Connection connection = source.find(id);
        return connection != null && mayMove.test(connection) ? connection : null;
    }

    /** As {@link Source#along}, in a list of the caller's own. */
    public List<Connection> along(Route route) {
        List<Connection> along = source.along(route);
        if (!allThatIsTaken) {
            along.removeIf(mayMove.negate());
        }
        return along;
    }

    @Override
    public Connection get(int index) {
        return listed().get(index);
    }

    @Override
    public int size() {
        return listed().size();
    }

    private List<Connection> listed() {
        if (listed == null) {
            listed = source.connections().stream().filter(mayMove).toList();
        }
        return listed;
    }

    private static final class Listed implements Source {
        private final Map<String, Connection> byId = new LinkedHashMap<>();
        private @Nullable SlotIndex index;

        Listed(Collection<Connection> connections) {
            connections.forEach(connection -> byId.put(connection.id(), connection));
        }

        @Override
        public Collection<Connection> connections() {
            return byId.values();
        }

        @Override
        public @Nullable Connection find(String id) {
            return byId.get(id);
        }

        @Override
        public List<Connection> along(Route route) {
            if (index == null) {
                index = new SlotIndex(byId.values());
            }
            return index.along(route);
        }
    }
}
