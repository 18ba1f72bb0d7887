package io.flextwin.app.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Workload;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.Offsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * 32 networks on two instances with standby replicas and three brokers, of which an instance and a broker are killed.
 * {@code -Dinputs=5000}, for each network and phase, and {@code -Dpartitions=8} are the long version.
 */
class ScaleOutIT {
    private static final int NETWORKS = 32;
    private static final int INPUTS = Integer.getInteger("inputs", 150);
    private static final int PARTITIONS = Integer.getInteger("partitions", 2);
    private static final Duration PATIENCE = Launched.PATIENCE.multipliedBy(1 + INPUTS / 5_000);

    private final Map<String, Workload> workloads = new TreeMap<>();
    private final Map<String, Iterator<Input>> traffic = new TreeMap<>();

    @Test
    void theFactsAreThoseOfOneUndisturbedTwinAndAnyInstanceAnswersForAnyNetwork(@TempDir Path folder) throws Exception {
        for (int seed = 0; seed < NETWORKS; seed++) {
            Policy policy = seed % 2 == 0 ? Policy.of("snug-fit", "hitless") : Policy.of("fma", "df-at-ar");
            workloads.put(
                    "net-" + seed,
                    new Workload(
                            new Input.DefineNetwork(0, NetworkSpec.of(Workload.NSFNET.topology(), 60), policy),
                            50,
                            16,
                            seed));
        }
        workloads.forEach((network, workload) -> traffic.put(network, workload.inputs()));
        String serve = "serve --port 0 --no-solver --standby-replicas 1 --partitions " + PARTITIONS + " --data-dir ";
        try (Brokers brokers = new Brokers(folder, 3);
                Launched one = new Launched(folder, serve + "one" + brokers.where());
                Launched two = new Launched(folder, serve + "two" + brokers.where());
                Admin admin = brokers.cluster().admin();
                KafkaProducer<String, Input> producer = brokers.cluster().inputProducer()) {
            Offsets offsets = new Offsets(brokers.cluster(), admin);
            for (Launched instance : List.of(one, two)) {
                await().atMost(PATIENCE)
                        .until(() -> Pattern.compile("streams_tasks\\{role=\"\\w+\"} [1-9]")
                                        .matcher(instance.get("/metrics").body())
                                        .results()
                                        .count()
                                == 2);
            }
            workloads.forEach((network, workload) -> send(producer, network, workload.definition()));

            phase("two instances", producer, offsets, () -> {});
            for (Launched instance : List.of(one, two)) {
                await().atMost(PATIENCE).untilAsserted(() -> assertAnswersForAll(instance));
                assertThat(instance.get("/metrics")
                                .body()
                                .lines()
                                .filter(line -> line.startsWith("flextwin_requests_total")))
                        .hasSizeBetween(1, NETWORKS - 1);
            }
            phase("an instance killed", producer, offsets, one::kill);
            phase("a broker killed", producer, offsets, () -> brokers.kill(1));
            await().atMost(PATIENCE).untilAsserted(() -> assertAnswersForAll(two));

            Map<String, List<Sequenced<Fact>>> facts = new HashMap<>();
            try (TopicReader<Sequenced<Fact>> reader = new TopicReader<>(brokers.cluster(), Topics.FACTS)) {
                reader.readToEnd(
                        network -> true,
                        (network, fact) -> facts.computeIfAbsent(network, none -> new ArrayList<>())
                                .add(fact));
            }
            workloads.forEach((network, workload) ->
                    assertThat(facts.get(network)).as(network).isEqualTo(workload.factsOfFirst(3L * INPUTS)));
            assertThat(facts.get("net-0")).anyMatch(fact -> fact.value() instanceof Fact.MoveCompleted);
        }
    }

    /** The mishap comes when the first half of the inputs is on its way. */
    private void phase(String name, KafkaProducer<String, Input> producer, Offsets offsets, Runnable mishap) {
        long start = System.nanoTime();
        for (int round = 0; round < INPUTS; round++) {
            traffic.forEach((network, inputs) -> send(producer, network, inputs.next()));
            if (round == INPUTS / 2) {
                producer.flush();
                mishap.run();
            }
        }
        producer.flush();
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> offsets.hasReached(Cluster.TWIN_GROUP, Topics.INPUTS, offsets.ends(Topics.INPUTS)));
        System.out.printf(
                Locale.ROOT,
                "%s: %,d inputs committed in %.1f s%n",
                name,
                NETWORKS * INPUTS,
                (System.nanoTime() - start) / 1e9);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An input that is lost shows in the facts.
    private static void send(KafkaProducer<String, Input> producer, String network, Input input) {
        producer.send(new ProducerRecord<>(Topics.INPUTS.name(), network, input));
    }

    private void assertAnswersForAll(Launched instance) throws Exception {
        assertThat(instance.json("/api/networks").findValuesAsText("id")).containsExactlyElementsOf(workloads.keySet());
        for (String network : workloads.keySet()) {
            assertThat(instance.json("/api/networks/" + network + "/links").findValuesAsText("network"))
                    .hasSize(44)
                    .containsOnly(network);
        }
    }
}
