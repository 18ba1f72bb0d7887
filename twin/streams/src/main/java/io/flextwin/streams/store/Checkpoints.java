package io.flextwin.streams.store;

import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.Control;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/** Reads a network's whole state from the stores, and keeps a reader in another thread from seeing half an input. */
public final class Checkpoints {
    private static final Object[] LOCKS = Stream.generate(Object::new).limit(64).toArray();

    /** The stores of a task, or of a running application. */
    public interface Source {
        <V> ReadOnlyKeyValueStore<String, V> open(Table<V> table);
    }

    private Checkpoints() {}

    /** To be held while a network's entries are written. */
    static Object lockOf(String network) {
        return LOCKS[Math.floorMod(network.hashCode(), LOCKS.length)];
    }

    /** Empty if the network is not defined. */
    public static Optional<Checkpoint> read(String network, Source stores) {
        synchronized (lockOf(network)) {
            Control control = stores.open(Tables.CONTROL).get(network);
            if (control == null) {
                return Optional.empty();
            }
            List<Connection> oldestFirst = Table.valuesOf(stores.open(Tables.CONNECTIONS), network);
            oldestFirst.sort(Comparator.comparingLong(Connection::serial));
            Map<String, Long> unserved = new HashMap<>();
            Table.scan(stores.open(Tables.UNSERVED), network, unserved::put);
            List<PlanStatus> running = control.runningPlans().stream()
                    .map(plan -> stores.open(Tables.PLANS).get(Tables.planKey(network, plan)))
                    .toList();
            return Optional.of(new Checkpoint(
                    control,
                    stores.open(Tables.METERS).get(network),
                    oldestFirst,
                    unserved,
                    running,
                    Table.valuesOf(stores.open(Tables.SERVICES), network),
                    Table.valuesOf(stores.open(Tables.IMPAIRED), network)));
        }
    }
}
