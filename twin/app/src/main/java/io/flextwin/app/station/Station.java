package io.flextwin.app.station;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.http.HttpApi;
import io.flextwin.app.server.Access;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.producers.InputSender;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.History;
import io.flextwin.streams.history.Trimmer;
import io.flextwin.streams.service.Instance;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.solver.SolverWorker;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A twin that runs as a service, with all that goes with it: HTTP, perhaps a broker, a solver worker, and the deleting
 * of old history. A {@code meanwhile} is called during waits, and may throw to end them.
 */
public final class Station implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";
    public static final int HTTP_PORT = 8080;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Where the Kafka is. */
    public sealed interface Kafka {
        /** In this process and on loopback alone, as it has no authentication. {@code connect} takes its two addresses. */
        record Embedded(int brokerPort, int registryPort, BiFunction<String, URI, Cluster> connect) implements Kafka {}

        record Outside(Cluster cluster) implements Kafka {}
    }

    /** {@code advertised} is how other instances reach this one, if not by the address that it listens on. */
    public record Http(
            String host, int port, Access access, @Nullable URI advertised) {}

    /**
     * What a station is to run.
     *
     * @param dataDir null for a folder that is deleted at the end
     * @param keep how long history is kept; null for ever
     */
    public record Settings(
            Http http,
            Kafka kafka,
            @Nullable Path dataDir,
            int partitions,
            int standbyReplicas,
            @Nullable Duration keep,
            boolean solver) {}

    private final Deque<Runnable> closers;
    private final HttpApi http;
    private final DataFolder folder;
    private final Cluster cluster;
    private final StreamsService twin;
    private final @Nullable SolverWorker worker;
    private final History history;
    private final InputSender sender;
    private final String address;

    private Station(Settings settings, Deque<Runnable> closers, Runnable meanwhile) throws InterruptedException {
        this.closers = closers;
        http = HttpApi.start(
                settings.http().host(), settings.http().port(), settings.http().access());
        closers.push(http::close);
        folder = settings.dataDir() == null ? DataFolder.temporary() : DataFolder.lasting(settings.dataDir());
        closers.push(folder::close);
        folder.requireRoom();
        cluster = connect(settings.kafka(), folder, closers);
        StreamsService.prepare(cluster, settings.partitions());
        URI url = Objects.requireNonNullElse(settings.http().advertised(), http.url());
        address = url.getHost() + ":" + url.getPort();
        twin = StreamsService.twin(
                cluster, new Instance(folder.path().resolve("twin"), address, settings.standbyReplicas()));
        closers.push(twin::close);
        worker = settings.solver() ? SolverWorker.start(cluster) : null;
        if (worker != null) {
            closers.push(worker::close);
        }
        history = new History(cluster);
        closers.push(history::close);
        sender = new InputSender(cluster);
        closers.push(sender::close);
        twin.awaitRunning(() -> {
            meanwhile.run();
            folder.requireRoom();
        });
        if (settings.keep() != null) {
            closers.push(new Trimmer(history, settings.keep()).start()::close);
        }
    }

    /** Creates what is missing of the topics, and waits until the twin is processing, or leaves nothing running. */
    public static Station start(Settings settings, Runnable meanwhile) throws InterruptedException {
        Deque<Runnable> closers = new ArrayDeque<>();
        try {
            return new Station(settings, closers, meanwhile);
        } catch (RuntimeException | InterruptedException e) {
            closeAll(closers);
            throw e;
        }
    }

    public static Cluster clusterAt(String brokers, URI registry) {
        return new Cluster(brokers, new SerdeFactory(registry));
    }

    private static Cluster connect(Kafka kafka, DataFolder folder, Deque<Runnable> closers) {
        if (kafka instanceof Kafka.Embedded ports) {
            EmbeddedKafka embedded =
                    EmbeddedKafka.start(folder.path(), LOOPBACK, ports.brokerPort(), ports.registryPort());
            closers.push(embedded::close);
            folder.noteAddresses(embedded);
            return ports.connect().apply(embedded.bootstrapServers(), embedded.registryUrl());
        }
        return ((Kafka.Outside) kafka).cluster();
    }

    public Cluster cluster() {
        return cluster;
    }

    public StreamsService twin() {
        return twin;
    }

    public Optional<NetworkInfo> info(String network) throws InterruptedException {
        return NetworkLookup.find(cluster, network);
    }

    /** Sends inputs, and waits until they and all earlier ones are committed. */
    public void send(String network, List<Input> inputs, Runnable meanwhile) throws InterruptedException {
        sender.send(
                network,
                inputs.stream()
                        .map(input -> new InputSender.Parcel(input, null))
                        .toList());
        twin.awaitCaughtUp(Topics.INPUTS, () -> {
            meanwhile.run();
            folder.requireRoom();
        });
    }

    /** Lets the routes answer, and says where everything is. */
    public String open() {
        http.serve(twin, history, sender, address, PATIENCE);
        return String.join(
                System.lineSeparator(),
                "flextwin is ready",
                "  page and API     " + http.url(),
                "  metrics          " + http.url().resolve("/metrics"),
                "  Kafka            " + cluster.bootstrapServers(),
                "  schema registry  " + cluster.serdes().registry());
    }

    /** Throws if a part has stopped, or the disk is all but full. Call it several times a second. */
    public void throwIfFailed() {
        folder.requireRoom();
        twin.throwIfFailed();
        if (worker != null) {
            worker.throwIfFailed();
        }
    }

    @Override
    public void close() {
        closeAll(closers);
    }

    private static void closeAll(Deque<Runnable> closers) {
        Runnable last = closers.poll();
        if (last != null) {
            try {
                last.run();
            } finally {
                closeAll(closers);
            }
        }
    }
}
