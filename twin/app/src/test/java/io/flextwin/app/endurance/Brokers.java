package io.flextwin.app.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.embedded.EmbeddedRegistry;
import io.flextwin.app.station.Station;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Ports;
import io.flextwin.schemas.Cluster;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;

/** A Kafka cluster on loopback, each broker a process that can be killed, with a registry in this one. */
final class Brokers implements AutoCloseable {
    private final Path folder;
    private final List<Process> processes = new ArrayList<>();
    private final String bootstrapServers;
    private final EmbeddedRegistry registry;

    Brokers(Path folder, int count) throws Exception {
        this.folder = folder;
        List<Integer> ports = Stream.generate(Ports::free).limit(2L * count).toList();
        bootstrapServers = IntStream.range(0, count)
                .mapToObj(node -> "127.0.0.1:" + ports.get(node))
                .collect(Collectors.joining(","));
        String voters = IntStream.range(0, count)
                .mapToObj(node -> node + "@127.0.0.1:" + ports.get(count + node))
                .collect(Collectors.joining(","));
        String clusterId = Uuid.randomUuid().toString();
        try {
            for (int node = 0; node < count; node++) {
                configure(node, count, ports.get(node), ports.get(count + node), voters, clusterId);
                processes.add(launch(node));
            }
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", bootstrapServers))) {
                await().atMost(Launched.PATIENCE)
                        .ignoreExceptions()
                        .until(() -> admin.describeCluster().nodes().get().size() == count);
            }
            registry = EmbeddedRegistry.start(bootstrapServers, "127.0.0.1", 0);
        } catch (Exception e) {
            processes.forEach(Process::destroyForcibly);
            throw e;
        }
    }

    private void configure(int node, int count, int port, int controllerPort, String voters, String clusterId)
            throws Exception {
        Path data = folder.resolve("broker-" + node);
        Files.writeString(settingsOf(node), """
                process.roles=broker,controller
                node.id=%d
                log.dirs=%s
                listeners=PLAINTEXT://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d
                controller.listener.names=CONTROLLER
                controller.quorum.voters=%s
                default.replication.factor=%6$d
                offsets.topic.replication.factor=%6$d
                transaction.state.log.replication.factor=%6$d
                min.insync.replicas=%7$d
                transaction.state.log.min.isr=%7$d
                offsets.topic.num.partitions=1
                transaction.state.log.num.partitions=1
                auto.create.topics.enable=false
                broker.session.timeout.ms=%8$d
                broker.heartbeat.interval.ms=500
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=8388608
                log.cleaner.backoff.ms=2000
                """.formatted(
                        node,
                        data.toString().replace('\\', '/'),
                        port,
                        controllerPort,
                        voters,
                        count,
                        count / 2 + 1,
                        count == 1 ? 2_000 : 4_000));
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(node)
                .setClusterId(clusterId)
                .setControllerListenerName("CONTROLLER")
                .setMetadataLogDirectory(data.toString())
                .addDirectory(data.toString())
                .run();
    }

    private Path settingsOf(int node) {
        return folder.resolve("broker-" + node + ".properties");
    }

    private Process launch(int node) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Launched.PROJECT.resolve("twin/app/target/flextwin.jar").toString(),
                        "kafka.Kafka",
                        settingsOf(node).toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("broker-" + node + ".log").toFile()))
                .start();
    }

    Cluster cluster() {
        return Station.clusterAt(bootstrapServers, registry.url());
    }

    /** The options that lead a command here, with a blank before them. */
    String where() {
        return Invocation.where(cluster());
    }

    void kill(int node) {
        processes.get(node).destroyForcibly().onExit().join();
    }

    void restart(int node) throws IOException {
        processes.set(node, launch(node));
    }

    @Override
    public void close() {
        registry.close();
        IntStream.range(0, processes.size()).forEach(this::kill);
    }
}
