package io.flextwin.app.live;

import static io.flextwin.app.embedded.SecuredKafka.KAFKA_PASSWORD;
import static io.flextwin.app.embedded.SecuredKafka.REGISTRY_PASSWORD;
import static io.flextwin.app.embedded.SecuredKafka.STORE_PASSWORD;
import static io.flextwin.app.embedded.SecuredKafka.USER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.embedded.SecuredKafka;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One config file and one environment for every command, on a cluster that lets nobody in without them. */
class SecuredKafkaIT {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required username=\""
            + USER + "\" password=\"%s\";";
    private static final List<String> SECRETS = List.of(
            KAFKA_PASSWORD,
            REGISTRY_PASSWORD,
            STORE_PASSWORD,
            Base64.getEncoder().encodeToString((USER + ":" + REGISTRY_PASSWORD).getBytes(UTF_8)));

    @TempDir
    static Path folder;

    private static SecuredKafka kafka;
    private static Map<String, String> environment;

    @BeforeAll
    static void start() throws Exception {
        kafka = new SecuredKafka(folder);
        Path config = Files.writeString(folder.resolve("flextwin.yaml"), """
                bootstrap-servers: %s
                schema-registry: https://%s:%s@%s
                topology: nsfnet
                devices: external
                speed: 1000
                kafka:
                  security.protocol: SASL_SSL
                  sasl.mechanism: PLAIN
                  ssl.truststore.location: %5$s
                  schema.registry.ssl.truststore.location: %5$s
                  schema.registry.ssl.truststore.password: %6$s
                  consumer.client.rack: rack-of-the-file
                  replication.factor: 1
                commands:
                  serve: {port: 0, no-solver: true}
                  produce: {load: 5, requests: 5, holding: 60}
                """.formatted(
                kafka.bootstrapServers, USER, REGISTRY_PASSWORD, kafka.registryAddress(), kafka.store, STORE_PASSWORD));
        environment = Map.of(
                "FLEXTWIN_CONFIG", config.toString(),
                "FLEXTWIN_KAFKA_SASL_JAAS_CONFIG", LOGIN.formatted(KAFKA_PASSWORD),
                "FLEXTWIN_KAFKA_SSL_TRUSTSTORE_PASSWORD", STORE_PASSWORD);
    }

    @AfterAll
    static void stop() {
        kafka.close();
    }

    @Test
    void everyServiceSignsInAndNoSecretShowsEvenInADebugLog() throws Exception {
        try (Launched twin = new Launched(folder, with("FLEXTWIN_LOG", "DEBUG"), "serve")) {
            twin.awaitOutput("flextwin is ready");
            try (Launched devices = new Launched(folder, environment, "devices");
                    Launched solver = new Launched(folder, environment, "solver")) {
                Invocation produced = Invocation.of(environment, "produce");
                assertThat(produced.exitCode()).as(produced.err()).isZero();
                devices.awaitOutput("the devices are ready");
                solver.awaitOutput("the solver worker is ready");
            }
            await().atMost(Launched.PATIENCE)
                    .until(() ->
                            twin.get("/metrics").body().contains("flextwin_requests_total{network=\"default\"} 5.0"));
            String metrics = twin.get("/metrics").body();
            assertThat(twin.stop()).isZero();

            String log = twin.output();
            assertThat(List.of(" DEBUG ", "https://" + kafka.registryAddress(), "client.rack = rack-of-the-file"))
                    .allMatch(log::contains);
            assertThat(SECRETS).noneMatch(log::contains).noneMatch(metrics::contains);
        }
    }

    @Test
    void aWrongPasswordIsSaidToBeOne() {
        Invocation run =
                Invocation.of(with("FLEXTWIN_KAFKA_SASL_JAAS_CONFIG", LOGIN.formatted("wrong-secret")), "solver");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err())
                .contains("cannot sign in", "Invalid username or password")
                .doesNotContain("wrong-secret");
    }

    private static Map<String, String> with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return more;
    }
}
