package io.flextwin.streams.store;

import io.flextwin.avro.LinkState;
import io.flextwin.core.event.Fact;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.Control;
import io.flextwin.core.state.Meters;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyQueryMetadata;
import org.apache.kafka.streams.StreamsMetadata;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.apache.kafka.streams.state.HostInfo;

/**
 * Reads the stores of a running twin. They are written just before a commit; the engine is
 * deterministic, so an input is decided the same way again if that fails. While the stores are being restored or
 * moved, a call throws {@link InvalidStateStoreException}.
 */
public record TwinQueries(KafkaStreams streams) {
    /** A network as it is now. */
    public record Summary(String id, Control control, Progress progress) {
        public Meters meters() {
            return progress.meters();
        }

        public long connections() {
            Totals totals = meters().totals();
            return totals.get(Counter.REQUESTS) - totals.get(Counter.BLOCKED) - totals.get(Counter.RELEASED);
        }
    }

    /** Those of this instance, by id. */
    public List<Summary> networks() {
        Set<String> ids = new TreeSet<>();
        if (!partitions().isEmpty()) {
            Table.scanAll(Tables.PROGRESS.in(streams), (id, progress) -> ids.add(id));
        }
        return ids.stream().flatMap(id -> network(id).stream()).toList();
    }

    /** The partitions of the inputs that this instance works on. */
    public Set<Integer> partitions() {
        return streams.metadataForLocalThreads().stream()
                .flatMap(thread -> thread.activeTasks().stream())
                .map(task -> task.taskId().partition())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Optional<Summary> network(String id) {
        synchronized (Checkpoints.lockOf(id)) {
            return Checkpoints.control(id, stores())
                    .map(control ->
                            new Summary(id, control, Tables.PROGRESS.in(streams).get(id)));
        }
    }

    /** How many set-ups a network has decided; 0 while that cannot be told. */
    public long requests(String network) {
        try {
            Progress progress = Tables.PROGRESS.in(streams).get(network);
            return progress == null ? 0 : progress.meters().totals().get(Counter.REQUESTS);
        } catch (InvalidStateStoreException restoring) {
            return 0;
        }
    }

    /** A network's whole state between two inputs. */
    public Optional<Checkpoint> checkpoint(String network) {
        return Checkpoints.read(network, stores());
    }

    /** Oldest first. */
    public List<Connection> connections(String network) {
        return rows(Tables.CONNECTIONS, network)
                .sorted(Comparator.comparingLong(Connection::serial))
                .toList();
    }

    public Optional<Connection> connection(String network, String id) {
        return rows(Tables.CONNECTIONS, network)
                .filter(connection -> connection.id().equals(id))
                .findFirst();
    }

    /** By id. */
    public List<Service> services(String network) {
        return rows(Tables.SERVICES, network)
                .sorted(Comparator.comparing(Service::id))
                .toList();
    }

    /** What is below its rate, by id. */
    public List<Fact.RateChanged> impaired(String network) {
        return rows(Tables.IMPAIRED, network)
                .sorted(Comparator.comparing(Fact.RateChanged::id))
                .toList();
    }

    /** One for each fibre, by number, up to a tenth of a second old. */
    public List<LinkState> links(String network) {
        List<LinkState> links = Table.valuesOf(Tables.LINKS.in(streams), network);
        links.sort(Comparator.comparingInt(LinkState::getFibre));
        return links;
    }

    public Optional<Receipt> receipt(String network, String key) {
        return Optional.ofNullable(Tables.RECEIPTS.in(streams).get(Table.key(network, key)));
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
    public List<KeptPlan> plans(Summary network, int most) {
        long last = network.control().planning().lastPlan();
        return LongStream.rangeClosed(Math.max(1, last - most + 1), last)
                .mapToObj(id -> plan(network.id(), id))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<KeptPlan> plan(String network, long id) {
        synchronized (Checkpoints.lockOf(network)) {
            return Optional.ofNullable(Tables.PLANS.in(streams).get(Tables.planKey(network, id)))
                    .filter(kept -> kept.status().plan().id() == id)
                    .or(() -> rows(Tables.RUNNING, network)
                            .filter(status -> status.plan().id() == id)
                            .findFirst()
                            .map(status -> new KeptPlan(status, false)));
        }
    }

    public Rejections deadLetters(int partition) {
        return Rejections.read(streams, partition);
    }

    /** Where a network's key leads: its partition, and the instance that works on it. */
    public KeyQueryMetadata whereIs(String network) {
        KeyQueryMetadata place = streams.queryMetadataForKey(Tables.PROGRESS.name(), network, new StringSerializer());
        if (place == null || place.activeHost().equals(HostInfo.unavailable())) {
            throw new InvalidStateStoreException("no instance has the network '" + network + "' now");
        }
        return place;
    }

    /** All instances that work on a partition. */
    public List<HostInfo> instances() {
        return streams.metadataForAllStreamsClients().stream()
                .filter(instance -> !instance.topicPartitions().isEmpty())
                .map(StreamsMetadata::hostInfo)
                .toList();
    }

    private <V> Stream<V> rows(Table<Optional<V>> table, String network) {
        synchronized (Checkpoints.lockOf(network)) {
            return stores().rows(table, network).stream();
        }
    }

    private Checkpoints.Source stores() {
        return Checkpoints.Source.of(streams);
    }
}
