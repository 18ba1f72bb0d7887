package io.flextwin.bench;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.station.DataFolder;
import io.flextwin.app.station.Station;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.event.Subjects;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.commit.Commits;
import io.flextwin.streams.service.Instance;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.service.StreamsSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * The twin beside a topology that only copies each input to another topic: the same embedded broker, the same settings and
 * the same records. They take turns, and each is timed over inputs that are in the topic already.
 */
final class KafkaBenchmark {
    private static final String PASS_THROUGH = "pass-through";
    private static final int INPUTS = Integer.getInteger("inputs", 1_000_000);
    private static final int PACED_A_SECOND = 1_000;
    private static final int PACED_SECONDS = 30;

    private final Cluster cluster;
    private final StreamsService twin;
    private final Figures figures;

    private KafkaBenchmark(Cluster cluster, StreamsService twin, Figures figures) {
        this.cluster = cluster;
        this.twin = twin;
        this.figures = figures;
    }

    static void measure(Figures figures) throws Exception {
        try (DataFolder folder = DataFolder.temporary();
                EmbeddedKafka kafka = EmbeddedKafka.start(folder.path(), Station.LOOPBACK, 0, 0)) {
            Cluster cluster = Station.clusterAt(kafka.bootstrapServers(), kafka.registryUrl());
            StreamsService.prepare(cluster, 1);
            cluster.prepare(List.of(new Topic<>(PASS_THROUGH, Topics.INPUTS.codec(), Topics.INPUTS.settings())), 1);
            try (StreamsService twin =
                    StreamsService.twin(cluster, Instance.alone(folder.path().resolve("twin")))) {
                twin.awaitRunning(() -> {});
                KafkaBenchmark benchmark = new KafkaBenchmark(cluster, twin, figures);
                try (KafkaStreams copier = passThrough(cluster, folder.path().resolve(PASS_THROUGH))) {
                    copier.start();
                    benchmark.throughput(copier);
                }
                benchmark.latency();
            }
        }
    }

    /** It decodes and encodes each record, as any topology on Avro does. */
    private static KafkaStreams passThrough(Cluster cluster, Path stateDir) {
        Serde<Input> serde = cluster.serdes().of(Topics.INPUTS);
        Topology topology = new Topology()
                .addSource("in", new StringDeserializer(), serde.deserializer(), Topics.INPUTS.name())
                .addProcessor("copy", Copier::new, "in")
                .addSink("out", PASS_THROUGH, new StringSerializer(), serde.serializer(), "copy");
        return new KafkaStreams(
                topology,
                new StreamsConfig(StreamsSettings.of(cluster, PASS_THROUGH, Instance.alone(stateDir), PASS_THROUGH)));
    }

    /** It commits by the twin's rule, or it would be timed for up to a commit interval after its last record. */
    private static final class Copier extends ContextualProcessor<String, Input, String, Input> {
        private @Nullable Commits commits;

        @Override
        public void init(ProcessorContext<String, Input> context) {
            super.init(context);
            commits = new Commits(context, () -> {});
        }

        @Override
        public void process(Record<String, Input> record) {
            context().forward(record);
            requireNonNull(commits).noteWork();
        }
    }

    private void throughput(KafkaStreams copier) throws InterruptedException {
        Map<String, Rounds> byPolicy = new LinkedHashMap<>();
        // Round 0 is for the compiler.
        for (int round = 0; round <= Rounds.COUNT; round++) {
            for (String policy : List.of("ksp-ff", "hitless")) {
                Rounds rounds = round == 0 ? new Rounds() : byPolicy.computeIfAbsent(policy, name -> new Rounds());
                measureRound(copier, policy + "-" + round, policy, rounds);
            }
        }
        byPolicy.forEach((policy, rounds) ->
                figures.add(policy + " by Kafka", "%s", rounds.describe("inputs", "pass-through's")));
    }

    private void measureRound(KafkaStreams copier, String network, String policy, Rounds rounds)
            throws InterruptedException {
        KafkaStreams streams = twin.queries().streams();
        copier.pause();
        streams.pause();
        try (InputWriter writer = new InputWriter(cluster, network)) {
            writer.accept(Scenario.NSFNET.definition(policy));
            Stream.generate(Scenario.NSFNET.inputs()::next).limit(INPUTS).forEach(writer);
            writer.flush();
        }
        double copied = inputsASecond(copier, PASS_THROUGH);
        copier.pause();
        rounds.add(inputsASecond(streams, Cluster.TWIN_GROUP), copied);
    }

    private double inputsASecond(KafkaStreams streams, String application) throws InterruptedException {
        Map<Integer, Long> ends = twin.offsets().ends(Topics.INPUTS);
        long start = System.nanoTime();
        streams.resume();
        while (!twin.offsets().hasReached(application, Topics.INPUTS, ends)) {
            twin.throwIfFailed();
            Thread.sleep(50);
        }
        return INPUTS * 1e9 / (double) (System.nanoTime() - start);
    }

    /** From when a set-up was due to be sent until a reader of committed records has its first fact. */
    private void latency() {
        String network = "paced";
        Map<String, Long> dueAt = new ConcurrentHashMap<>();
        List<Long> nanos = new ArrayList<>();
        Decoder<Sequenced<Fact>> decoder = Decoder.of(Topics.FACTS, cluster.serdes());
        try (KafkaConsumer<String, byte[]> facts =
                new KafkaConsumer<>(cluster.readerSettings(), new StringDeserializer(), new ByteArrayDeserializer())) {
            TopicPartition partition = new TopicPartition(Topics.FACTS.name(), 0);
            facts.assign(List.of(partition));
            facts.seek(
                    partition, requireNonNull(twin.offsets().ends(Topics.FACTS).get(0)));
            CompletableFuture<Void> sending =
                    CompletableFuture.runAsync(() -> pace(network, dueAt), task -> new Thread(task).start());
            while (!sending.isDone() || (!dueAt.isEmpty() && !sending.isCompletedExceptionally())) {
                twin.throwIfFailed();
                for (ConsumerRecord<String, byte[]> record : facts.poll(Duration.ofMillis(100))) {
                    String id =
                            Subjects.settledBy(decoder.decode(record.value()).value());
                    Long due = id == null ? null : dueAt.remove(id);
                    if (due != null) {
                        nanos.add(System.nanoTime() - due);
                    }
                }
            }
            sending.join();
        }
        List<Long> warm = nanos.subList(nanos.size() / 3, nanos.size());
        figures.add(
                "set-up to committed fact, 1,000 inputs a second",
                "median %.1f ms, p99 %.1f ms",
                Figures.quantile(warm, 0.5) / 1e6,
                Figures.quantile(warm, 0.99) / 1e6);
    }

    private void pace(String network, Map<String, Long> dueAt) {
        try (InputWriter writer = new InputWriter(cluster, network)) {
            writer.accept(Scenario.NSFNET.definition("hitless"));
            writer.flush();
            Iterator<Input> inputs = Scenario.NSFNET.inputs();
            long start = System.nanoTime();
            for (long sent = 0; sent < PACED_SECONDS * PACED_A_SECOND; sent++) {
                long due = start + sent * 1_000_000_000 / PACED_A_SECOND;
                while (System.nanoTime() - due < 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                Input input = inputs.next();
                if (input instanceof Input.SetUp setUp) {
                    dueAt.put(setUp.id(), due);
                }
                writer.accept(input);
            }
        }
    }
}
