package io.flextwin.app.run;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.StreamsService;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A twin that runs as a service on a cluster. A {@code meanwhile} is called during waits, and may throw to end them. */
public record Station(Cluster cluster, StreamsService twin) implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";
    public static final int HTTP_PORT = 8080;

    static Cluster clusterOf(EmbeddedKafka kafka) {
        return new Cluster(kafka.bootstrapServers(), new SerdeFactory(kafka.registryUrl()));
    }

    public static Station start(EmbeddedKafka kafka, Path dataDir, Runnable meanwhile) throws InterruptedException {
        return start(clusterOf(kafka), dataDir, 1, meanwhile);
    }

    /** Creates what is missing of the topics, and waits until the twin is processing. */
    public static Station start(Cluster cluster, Path dataDir, int partitions, Runnable meanwhile)
            throws InterruptedException {
        cluster.prepare(partitions);
        StreamsService twin = StreamsService.twin(cluster, dataDir.resolve("twin"));
        try {
            twin.awaitRunning(meanwhile);
        } catch (RuntimeException | InterruptedException e) {
            twin.close();
            throw e;
        }
        return new Station(cluster, twin);
    }

    public Optional<NetworkInfo> info(String network) throws InterruptedException {
        return NetworkLookup.find(cluster, network);
    }

    /** Sends inputs, and waits until they and all earlier ones are committed. */
    public void send(String network, List<Input> inputs, Runnable meanwhile) throws InterruptedException {
        try (InputWriter writer = new InputWriter(cluster, network)) {
            inputs.forEach(writer);
        }
        twin.awaitCaughtUp(Topics.INPUTS, meanwhile);
    }

    /** Tells the user where everything is. */
    public String banner(URI http) {
        return String.join(
                System.lineSeparator(),
                "flextwin is ready",
                "  page and API     " + http,
                "  metrics          " + http.resolve("/metrics"),
                "  Kafka            " + cluster.bootstrapServers(),
                "  schema registry  " + cluster.serdes().registry());
    }

    @Override
    public void close() {
        twin.close();
    }
}
