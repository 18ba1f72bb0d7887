package io.flextwin.app.config;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import io.flextwin.app.testing.Parsed;
import io.flextwin.schemas.Cluster;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class SecretsTest {
    @Test
    void aLibraryThatLogsASecretOrThrowsItShowsNone() {
        Parsed.of(
                Map.of(
                        "FLEXTWIN_KAFKA_SASL_JAAS_CONFIG",
                        "a.Module required username=\"operator\" password=\"of the login\";",
                        "FLEXTWIN_KAFKA_BASIC_AUTH_USER_INFO",
                        "operator:of-the-registry"),
                "solver --kafka ssl.key.password=of-the-key");
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        LoggingEvent event = new LoggingEvent(
                "any",
                root,
                Level.WARN,
                "operator has {} at https://a:b@host/",
                new IllegalStateException("of-the-key, of-the-registry"),
                new Object[] {"of the login"});

        @SuppressWarnings("unchecked")
        byte[] line = ((OutputStreamAppender<? super LoggingEvent>) root.getAppender("stderr"))
                .getEncoder()
                .encode(event);

        assertThat(new String(line, StandardCharsets.UTF_8))
                .contains(
                        "operator has [hidden] at https://[hidden]@host/", "IllegalStateException: [hidden], [hidden]");
    }

    @Test
    void aClusterKeepsItsSecretsOutOfItsTextAndGivesEachClientItsOwnSettings() {
        Cluster cluster = KafkaSettings.cluster(
                "kafka:9092",
                URI.create("https://me:p%40ss@registry/api"),
                "a.Serde",
                Map.of(
                        "ssl.key.password",
                        "key",
                        "consumer.client.rack",
                        "r",
                        "custom.region",
                        "eu",
                        "bearer.auth.token",
                        "t"));

        assertThat(cluster).hasToString("Kafka at kafka:9092 with a.Serde on https://registry/api");
        assertThat(cluster.serdes().access()).containsEntry("basic.auth.user.info", "me:p@ss");
        assertThat(cluster.readerSettings()).containsEntry("client.rack", "r");
        assertThat(cluster.clientSettings())
                .containsOnlyKeys("bootstrap.servers", "ssl.key.password", "consumer.client.rack", "region");
    }
}
