package io.flextwin.app.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Workload;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Policy;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.Traffic;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.PartitionReader;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.Offsets;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A twin that keeps only recent history, under steady traffic, killed after each quarter. {@code -Devents=20000000} is the
 * long version. It prints the heap, the stores, the disk and the time to resume.
 */
class GrowthIT {
    private static final long EVENTS = Long.getLong("events", 60_000);
    private static final int STAGES = EVENTS > 1_000_000 ? 4 : 2;
    private static final int CHUNK = 200_000;
    private static final Workload WORKLOAD =
            new Workload(new Input.DefineNetwork(0, Workload.NSFNET, Policy.of("fma", "df-at-ar")), 400, 16, 1);
    private static final Pattern HEAP_USED = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

    @TempDir
    Path folder;

    private Launched twin;

    @AfterEach
    void kill() {
        twin.kill();
    }

    @Test
    void storesStayFlatOldHistoryGoesAndTheStateCanStillBeRebuilt() throws Exception {
        String serve = "serve --port 0 --broker-port 0 --registry-port 0 --keep " + (STAGES > 2 ? "20s" : "1s");
        twin = new Launched(folder, serve);
        Iterator<Input> inputs = Traffic.following(List.of(WORKLOAD.definition()), WORKLOAD.inputs());
        List<Long> rows = new ArrayList<>();
        for (int stage = 1; stage <= STAGES; stage++) {
            long start = System.nanoTime();
            send(inputs, EVENTS / STAGES);
            double perSecond = (double) EVENTS / STAGES * 1e9 / (double) (System.nanoTime() - start);
            rows.add(keysOf(Tables.CONNECTIONS) + keysOf(Tables.CIRCUITS) + keysOf(Tables.UNSERVED));
            long heap = liveHeap();
            long disk = bytesIn(folder.resolve("flextwin-data/kafka"));
            double counted = requestsCounted();
            start = System.nanoTime();
            twin.kill();
            twin = new Launched(folder, serve);
            twin.url();
            System.out.printf(
                    Locale.ROOT,
                    "%,d events at %,.0f a second: heap %d MB, %,d rows, disk %,d MB; twin and broker back in %.1f s%n",
                    stage * EVENTS / STAGES,
                    perSecond,
                    heap >> 20,
                    rows.get(stage - 1),
                    disk >> 20,
                    (System.nanoTime() - start) / 1e9);
            assertThat(requestsCounted()).isPositive().isEqualTo(counted);
        }
        assertThat(rows.get(STAGES - 1)).isLessThan(rows.get(0) * 5 / 4);
        try (PartitionReader reader = new PartitionReader(twin.cluster())) {
            for (Topic<?> topic : List.of(Topics.INPUTS, Topics.FACTS, Topics.MIGRATIONS)) {
                await(topic.name())
                        .pollInSameThread()
                        .atMost(Launched.PATIENCE)
                        .until(() -> reader.startOf(new TopicPartition(topic.name(), 0)) > EVENTS / 2);
            }
        }
        assertThat(twin.get("/api/networks/default/state?atMicros=1").body()).contains("starts at");
        assertThat(twin.stop()).isZero();

        String data = " --data-dir " + folder.resolve("flextwin-data");
        Path log = folder.resolve("recent.jsonl");
        assertThat(Invocation.of("verify" + data).out())
                .contains("the stores agree", "verified 1 network")
                .doesNotContain("facts 1 to");
        assertThat(Invocation.of("record " + log + data).err()).contains("from its state at");
        assertThat(Invocation.of("replay " + log).err()).contains("identical");
    }

    /** In chunks, so that no backlog fills the disk. */
    private void send(Iterator<Input> inputs, long count) throws IOException {
        Cluster cluster = twin.cluster();
        try (InputWriter writer = new InputWriter(cluster, "default");
                Admin admin = cluster.admin()) {
            Offsets offsets = new Offsets(cluster, admin);
            for (long left = count; left > 0; left -= CHUNK) {
                Stream.generate(inputs::next).limit(Math.min(left, CHUNK)).forEach(writer);
                writer.flush();
                await().atMost(Launched.PATIENCE)
                        .until(() ->
                                offsets.hasReached(Cluster.TWIN_GROUP, Topics.INPUTS, offsets.ends(Topics.INPUTS)));
            }
        }
    }

    private double requestsCounted() {
        Pattern counter = Pattern.compile("flextwin_requests_total\\{.*} (\\S+)");
        return await().atMost(Launched.PATIENCE)
                .until(
                        () -> counter.matcher(twin.get("/metrics").body())
                                .results()
                                .findFirst(),
                        Optional::isPresent)
                .map(found -> Double.parseDouble(found.group(1)))
                .orElseThrow();
    }

    private long keysOf(Table<?> table) throws IOException {
        Set<String> keys = new HashSet<>();
        try (PartitionReader reader = new PartitionReader(twin.cluster())) {
            reader.read(new TopicPartition(table.changelog(), 0), 0).forEachRemaining(record -> keys.add(record.key()));
        }
        return keys.size();
    }

    /** The histogram collects the garbage first. */
    private long liveHeap() throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        String.valueOf(twin.pid()),
                        "GC.class_histogram")
                .start();
        return Long.parseLong(HEAP_USED
                .matcher(new String(jcmd.getInputStream().readAllBytes(), UTF_8))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    /** Indexes are sparse files of a fixed size, and segments come and go meanwhile. */
    private static long bytesIn(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? folder.toString().endsWith("index") ? 0 : folder.toFile().length()
                : Arrays.stream(files).mapToLong(file -> bytesIn(file.toPath())).sum();
    }
}
