package io.flextwin.app.cli.options;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.config.Configuration;
import io.flextwin.app.config.KafkaSettings;
import io.flextwin.app.config.Secrets;
import io.flextwin.app.station.Station;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.SerdeFactory;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where Kafka and the schema registry are. */
public final class ClusterOptions {
    public static final int BROKER_PORT = 9092;
    public static final int REGISTRY_PORT = 8081;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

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
    private @Nullable String registry;

    @Option(
            names = "--serde",
            paramLabel = "CLASS",
            description = "Another Avro serde, such as Confluent's SpecificAvroSerde from FLEXTWIN_CLASSPATH.")
    private @Nullable String serde;

    @Option(
            names = "--kafka",
            paramLabel = "KEY=VALUE",
            description =
                    "A setting of Kafka's clients, Streams or the registry, such as security.protocol=SSL. Repeat it for more. Keep secrets in the config file or in FLEXTWIN_KAFKA_*.")
    private Map<String, String> settings = new LinkedHashMap<>();

    /** Whether an outside cluster was named. */
    public boolean isGiven() {
        if ((bootstrapServers == null) != (registry == null)) {
            throw new BadInputException("give both --bootstrap-servers and --schema-registry, or neither");
        }
        return bootstrapServers != null;
    }

    public Cluster cluster() {
        return isGiven()
                ? at(requireNonNull(bootstrapServers), url(requireNonNull(registry)))
                : at(
                        embedded("broker-port", BROKER_PORT),
                        URI.create("http://" + embedded("registry-port", REGISTRY_PORT)));
    }

    /** Where {@code serve} listens, if it has the same config file and environment. */
    private String embedded(String portOption, int byDefault) {
        return Station.LOOPBACK + ":"
                + Configuration.of(command)
                        .valueFor("serve", portOption, Integer.class)
                        .orElse(byDefault);
    }

    /** The value is left out, since the password in a URL that is wrong cannot be told from the rest. */
    private static BadInputException notAUrl() {
        return new BadInputException(
                "--schema-registry is a URL such as http://127.0.0.1:8081; percent-encode a user:password@ in it");
    }

    private static URI url(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException quotesTheText) {
            throw notAUrl();
        }
    }

    public Cluster at(String brokers, URI registryUrl) {
        if (registryUrl.getHost() == null
                || !String.valueOf(registryUrl.getScheme()).matches("https?")) {
            throw notAUrl();
        }
        Cluster cluster =
                KafkaSettings.cluster(brokers, registryUrl, serde == null ? SerdeFactory.OWN_SERDE : serde, settings);
        cluster.serdes().access().forEach(Secrets::note);
        return cluster;
    }
}
