package io.flextwin.streams;

import io.flextwin.avro.LinkState;
import io.flextwin.core.event.Fact;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.Control;
import io.flextwin.core.state.Meters;
import io.flextwin.streams.store.Checkpoints;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import io.flextwin.streams.store.WindowHistory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/**
 * Reads the stores of a running twin. An answer may include an input whose transaction is still open. While the stores
 * are being restored or moved, a call throws {@link org.apache.kafka.streams.errors.InvalidStateStoreException}.
 */
public record TwinQueries(KafkaStreams streams) {
    /** A network as it is now. */
    public record Summary(String id, Control control, Meters meters, List<Fact.RateChanged> impaired) {
        public long connections() {
            Totals totals = meters.totals();
            return totals.get(Counter.REQUESTS) - totals.get(Counter.BLOCKED) - totals.get(Counter.RELEASED);
        }
    }

    public List<Summary> networks() {
        Set<String> ids = new TreeSet<>();
        Table.scanAll(Tables.CONTROL.in(streams), (id, control) -> ids.add(id));
        return ids.stream().flatMap(id -> network(id).stream()).toList();
    }

    public Optional<Summary> network(String id) {
        Control control = Tables.CONTROL.in(streams).get(id);
        Meters meters = Tables.METERS.in(streams).get(id);
        return control == null || meters == null
                ? Optional.empty()
                : Optional.of(new Summary(id, control, meters, Table.valuesOf(Tables.IMPAIRED.in(streams), id)));
    }

    /** How many set-ups a network has decided; 0 while that cannot be told. */
    public long requests(String network) {
        try {
            Meters meters = Tables.METERS.in(streams).get(network);
            return meters == null ? 0 : meters.totals().get(Counter.REQUESTS);
        } catch (org.apache.kafka.streams.errors.InvalidStateStoreException restoring) {
            return 0;
        }
    }

    /** A network's whole state between two inputs. */
    public Optional<Checkpoint> checkpoint(String network) {
        return Checkpoints.read(network, new Checkpoints.Source() {
            @Override
            public <V> ReadOnlyKeyValueStore<String, V> open(Table<V> table) {
                return table.in(streams);
            }
        });
    }

    /** By id. */
    public List<Service> services(String network) {
        return Table.valuesOf(Tables.SERVICES.in(streams), network);
    }

    /** One for each fibre, by number. */
    public List<LinkState> links(String network) {
        List<LinkState> links = Table.valuesOf(Tables.LINKS.in(streams), network);
        links.sort(Comparator.comparingInt(LinkState::getFibre));
        return links;
    }

    /** Oldest first. */
    public List<Connection> connections(String network) {
        List<Connection> connections = Table.valuesOf(Tables.CONNECTIONS.in(streams), network);
        connections.sort(Comparator.comparingLong(Connection::serial));
        return connections;
    }

    public Optional<Connection> connection(String network, String id) {
        return Optional.ofNullable(Tables.CONNECTIONS.in(streams).get(Table.key(network, id)));
    }

    /** The windows that start from {@code from} to {@code to}, both included, oldest first. */
    public List<Window> windows(String network, long from, long to) {
        return WindowHistory.read(streams, network, from, to);
    }

    /** The window that closed last, unless it was a long idle one. */
    public Optional<Window> lastWindow(Summary network) {
        long open = network.meters().window().start();
        return windows(network.id(), open - network.control().spec().windowMicros(), open - 1).stream()
                .findFirst();
    }

    /** Up to {@code most} of the latest plans, oldest first. */
    public List<PlanStatus> plans(Summary network, int most) {
        long last = network.control().planning().lastPlan();
        return LongStream.rangeClosed(Math.max(1, last - most + 1), last)
                .mapToObj(id -> plan(network.id(), id))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<PlanStatus> plan(String network, long id) {
        return Optional.ofNullable(Tables.PLANS.in(streams).get(Tables.planKey(network, id)));
    }

    /** How many inputs went to dead letters, by reason. */
    public Map<String, Long> deadLetters() {
        Map<String, Long> counts = new TreeMap<>();
        Table.scanAll(Tables.REJECTIONS.in(streams), (reason, count) -> counts.merge(reason, count, Long::sum));
        return counts;
    }
}
