package io.flextwin.app.cli;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.run.Station;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.SerdeFactory;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where Kafka and the schema registry are. */
final class ClusterOptions {
    static final int BROKER_PORT = 9092;
    static final int REGISTRY_PORT = 8081;

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            description =
                    "Kafka's brokers, with commas between. The default is the broker embedded in serve, 127.0.0.1:9092.")
    private @Nullable String bootstrapServers;

    @Option(
            names = "--schema-registry",
            paramLabel = "URL",
            description = "The schema registry. The default is the one embedded in serve, http://127.0.0.1:8081.")
    private @Nullable URI registry;

    @Option(
            names = "--serde",
            paramLabel = "CLASS",
            description = "Another Avro serde, such as Confluent's SpecificAvroSerde from FLEXTWIN_CLASSPATH.")
    private @Nullable String serde;

    /** Whether an outside cluster was named. */
    boolean isGiven() {
        if ((bootstrapServers == null) != (registry == null)) {
            throw new BadInputException("give both --bootstrap-servers and --schema-registry, or neither");
        }
        return bootstrapServers != null;
    }

    Cluster cluster() {
        return isGiven()
                ? at(requireNonNull(bootstrapServers), requireNonNull(registry))
                : at(
                        Station.LOOPBACK + ":" + BROKER_PORT,
                        URI.create("http://" + Station.LOOPBACK + ":" + REGISTRY_PORT));
    }

    Cluster at(String brokers, URI registryUrl) {
        if (registryUrl.getHost() == null
                || !String.valueOf(registryUrl.getScheme()).matches("https?")) {
            throw new BadInputException(
                    "--schema-registry is a URL such as http://127.0.0.1:8081, unlike '" + registryUrl + "'");
        }
        return new Cluster(
                brokers, serde == null ? new SerdeFactory(registryUrl) : new SerdeFactory(registryUrl, serde));
    }
}
