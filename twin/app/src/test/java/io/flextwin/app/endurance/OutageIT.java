package io.flextwin.app.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.embedded.EmbeddedBroker;
import io.flextwin.app.embedded.EmbeddedRegistry;
import io.flextwin.app.http.HttpApi;
import io.flextwin.app.server.Access;
import io.flextwin.app.station.Station;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Records;
import io.flextwin.app.testing.Workload;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Policy;
import io.flextwin.producers.InputSender;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.History;
import io.flextwin.streams.service.Instance;
import io.flextwin.streams.service.StreamsService;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.streams.KafkaStreams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A twin in this process that cannot get on with its inputs. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutageIT {
    private static final String HOST = "127.0.0.1";
    private static final int REGISTRY_PORT = Ports.free();
    private static final Input DEFINITION = new Input.DefineNetwork(0, Workload.NSFNET, Policy.of("ksp-ff", "none"));

    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;
    private static Cluster cluster;

    @BeforeAll
    static void start() throws InterruptedException {
        broker = EmbeddedBroker.start(folder.resolve("kafka"), HOST, 0);
        cluster = Station.clusterAt(broker.bootstrapServers(), URI.create("http://" + HOST + ":" + REGISTRY_PORT));
        try (EmbeddedRegistry registry = registry()) {
            StreamsService.prepare(cluster, 1);
            write("net", DEFINITION, new Input.SetUp(1, "x", "1", "2", 3));
        }
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Test
    @Order(1)
    void inputsWaitWhileTheRegistryIsDownAndNoneBecomesADeadLetter() throws Exception {
        try (StreamsService twin = StreamsService.twin(cluster, Instance.alone(folder.resolve("twin")))) {
            // A server that hangs up shows that the twin is asking, and asking again.
            try (ServerSocket down = new ServerSocket(REGISTRY_PORT, 0, InetAddress.getLoopbackAddress())) {
                down.setSoTimeout((int) Launched.PATIENCE.toMillis());
                for (int attempt = 0; attempt < 4; attempt++) {
                    down.accept().close();
                }
            }
            assertThat(twin.isCaughtUp(Topics.INPUTS)).isFalse();

            try (EmbeddedRegistry registry = registry()) {
                assertThat(Records.await(cluster, Topics.FACTS, "net", facts -> facts.size() == 2)
                                .get(1)
                                .value())
                        .isInstanceOf(Fact.Established.class);
                assertThat(Records.of(cluster, Topics.DEAD_LETTERS, "net")).isEmpty();
            }
        }
    }

    @Test
    @Order(2)
    void anEventWithNoTimeFollowsTrafficThatTheTwinHasNotComeToYet() throws Exception {
        whileServed((twin, http) -> {
            write("fresh", DEFINITION);
            twin.awaitCaughtUp(Topics.INPUTS, () -> {});
            twin.queries().streams().pause();
            write("fresh", new Input.SetUp(5, "x", "1", "2", 3));

            send(HttpRequest.newBuilder(http.url().resolve("/api/networks/fresh/events"))
                    .POST(HttpRequest.BodyPublishers.ofString("{\"type\": \"teardown\", \"id\": \"x\"}")));
            twin.queries().streams().resume();
            twin.awaitCaughtUp(Topics.INPUTS, () -> {});

            assertThat(Records.of(cluster, Topics.DEAD_LETTERS, "fresh")).isEmpty();
            assertThat(Records.await(cluster, Topics.FACTS, "fresh", facts -> facts.size() == 3)
                            .get(2)
                            .value())
                    .isInstanceOf(Fact.Released.class)
                    .returns(5L, Fact::time);
        });
    }

    @Test
    @Order(3)
    void aTwinThatStandsStillTakesOneChangeOfPolicyAtATimeAndShowsItsLag() throws Exception {
        whileServed((twin, http) -> {
            KafkaStreams streams = twin.queries().streams();

            streams.pause();
            assertThat(patch(http, "{\"k\": 2}").statusCode()).isEqualTo(202);
            assertThat(patch(http, "{\"rsa\": \"fma\"}").statusCode()).isEqualTo(503);
            streams.resume();
            twin.awaitCaughtUp(Topics.INPUTS, () -> {});
            assertThat(patch(http, "{\"rsa\": \"fma\"}").body()).contains("\"k\":2", "\"rsa\":\"fma\"");

            twin.awaitCaughtUp(Topics.INPUTS, () -> {});
            awaitLag(http, 0);
            streams.close();
            write("net", new Input.Tick(2), new Input.Tick(3));
            awaitLag(http, 2);
        });
    }

    private interface Use {
        void of(StreamsService twin, HttpApi http) throws Exception;
    }

    private static void whileServed(Use use) throws Exception {
        try (EmbeddedRegistry registry = registry();
                HttpApi http = HttpApi.start(HOST, 0, Access.LOCAL);
                StreamsService twin = StreamsService.twin(
                        cluster, new Instance(folder.resolve("twin"), http.url().getAuthority(), 0));
                History history = new History(cluster);
                InputSender sender = new InputSender(cluster)) {
            twin.awaitRunning(() -> {});
            twin.awaitCaughtUp(Topics.INPUTS, () -> {});
            http.serve(twin, history, sender, http.url().getAuthority(), Duration.ofMillis(100));
            use.of(twin, http);
        }
    }

    private static EmbeddedRegistry registry() {
        return EmbeddedRegistry.start(broker.bootstrapServers(), HOST, REGISTRY_PORT);
    }

    private static void write(String network, Input... inputs) {
        try (InputWriter writer = new InputWriter(cluster, network)) {
            List.of(inputs).forEach(writer);
        }
    }

    private static HttpResponse<String> patch(HttpApi http, String json) throws Exception {
        return send(HttpRequest.newBuilder(http.url().resolve("/api/networks/net/policy"))
                .method("PATCH", HttpRequest.BodyPublishers.ofString(json)));
    }

    private static void awaitLag(HttpApi http, int records) {
        await().atMost(Launched.PATIENCE)
                .untilAsserted(
                        () -> assertThat(send(HttpRequest.newBuilder(http.url().resolve("/metrics")))
                                        .body())
                                .contains("flextwin_input_lag_records{partition=\"0\"} " + records + ".0"));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
