package io.flextwin.app.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Records;
import io.flextwin.app.testing.Workload;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.event.Subjects;
import io.flextwin.formats.text.Times;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.Offsets;
import io.flextwin.streams.service.StreamsService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills the twin, the device service, the solver worker and the broker while traffic is posted and plans run.
 * {@code -Dkills=50} is the long version. It prints how long each took to resume, and asserts nothing of that.
 */
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", Victim.values().length);
    private static final int BATCH = 10;

    /** Slow devices keep a plan running most of the time. */
    private static final Workload MODELLED = new Workload(
            new Input.DefineNetwork(
                    0,
                    Workload.NSFNET.withDevices(DeviceDrive.MODELLED, DeviceProfile.SLOW),
                    Policy.of("snug-fit", "hitless")),
            480,
            16,
            1);

    private static final Workload EXTERNAL = new Workload(
            new Input.DefineNetwork(
                    0,
                    NetworkSpec.of(Topologies.load("abilene"), 24)
                            .withDevices(DeviceDrive.EXTERNAL, DeviceProfile.SLOW),
                    Policy.of("ksp-ff", "par-ilp").with("releases", "40").with(SolverDrive.WORKER)),
            25,
            4,
            2);

    private enum Victim {
        TWIN,
        DEVICES,
        SOLVER,
        BROKER,
        TWIN_AND_ITS_STATE
    }

    @TempDir
    Path folder;

    private final int port = Ports.free();
    private final Map<String, Launched> services = new HashMap<>();
    private final AtomicBoolean feeding = new AtomicBoolean(true);
    private Brokers brokers;

    @AfterEach
    void killAll() {
        feeding.set(false);
        services.values().forEach(Launched::kill);
        brokers.close();
    }

    @Test
    void nothingIsLostOrDoneTwice() throws Exception {
        brokers = new Brokers(folder, 1);
        Cluster cluster = brokers.cluster();
        start("serve").url();
        Map.of("modelled", MODELLED, "external", EXTERNAL).forEach((network, workload) -> {
            try (InputWriter writer = new InputWriter(cluster, network)) {
                writer.accept(workload.definition());
            }
        });
        start("devices");
        start("solver");
        CompletableFuture<Long> modelled = feed("modelled", MODELLED, 20);
        CompletableFuture<Long> external = feed("external", EXTERNAL, 150);

        Random random = new Random(Long.getLong("seed", 1));
        Map<Victim, DoubleSummaryStatistics> seconds = new EnumMap<>(Victim.class);
        int duringPlans = 0;
        try (Admin admin = cluster.admin()) {
            Offsets offsets = new Offsets(cluster, admin);
            awaitAnswer(offsets);
            List<Victim> round = Arrays.asList(Victim.values());
            for (int kill = 0; kill < KILLS; kill++) {
                if (kill % round.size() == 0) {
                    Collections.shuffle(round, random);
                }
                Thread.sleep(random.nextInt(1_500));
                duringPlans +=
                        services.get("serve").get("/api/networks").body().matches("(?s).*\"runningPlans\":\\[\\d.*")
                                ? 1
                                : 0;
                Victim victim = round.get(kill % round.size());
                long start = System.nanoTime();
                killAndResume(victim, offsets);
                seconds.computeIfAbsent(victim, none -> new DoubleSummaryStatistics())
                        .accept((System.nanoTime() - start) / 1e9);
            }
            awaitExternalMove(cluster);
            feeding.set(false);
            CompletableFuture.allOf(modelled, external).get(Launched.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            await().atMost(Launched.PATIENCE)
                    .until(() -> offsets.hasReached(
                                    StreamsService.DEVICES_GROUP, Topics.MIGRATIONS, offsets.ends(Topics.MIGRATIONS))
                            && offsets.hasReached(Cluster.TWIN_GROUP, Topics.INPUTS, offsets.ends(Topics.INPUTS)));
        }
        seconds.forEach((victim, times) -> System.out.printf(
                Locale.ROOT,
                "%s: %d kills, resumed in %.1f s on average, %.1f s at most%n",
                victim,
                times.getCount(),
                times.getAverage(),
                times.getMax()));
        System.out.printf(
                Locale.ROOT,
                "%d kills, %d of them during a plan, over %,d inputs%n",
                KILLS,
                duringPlans,
                modelled.get() + external.get());

        assertThat(Records.of(cluster, Topics.FACTS, "modelled")).isEqualTo(MODELLED.factsOfFirst(modelled.get()));
        assertExternalRunIsSound(cluster, external.get());
        Invocation verify = Invocation.of("verify" + brokers.where());
        assertThat(verify.out()).contains("verified 2 networks").doesNotContain("busy");
        assertThat(Records.of(cluster, Topics.DEAD_LETTERS, "modelled"))
                .allMatch(letter -> letter.getReason().equals("repeat"));
    }

    /** A device that acted twice on a command would refuse the second time, or raise an alarm. */
    private static void assertExternalRunIsSound(Cluster cluster, long accepted) {
        List<Fact> facts = Records.of(cluster, Topics.FACTS, "external").stream()
                .map(Sequenced::value)
                .toList();
        assertThat(facts)
                .doesNotHaveAnyElementsOfTypes(Fact.Discrepancy.class)
                .noneMatch(fact -> fact instanceof Fact.MoveAbandoned abandoned
                        && abandoned.cause() == Fact.MoveAbandoned.Cause.REFUSED)
                .noneMatch(fact ->
                        fact instanceof Fact.MoveRetried retried && retried.cause() == Fact.MoveAbandoned.Cause.REFUSED)
                .noneMatch(fact -> fact instanceof Fact.AuditEnded audit
                        && !audit.mismatches().isEmpty());
        assertThat(facts.stream().filter(fact -> Subjects.settledBy(fact) != null))
                .hasSize((int) accepted);
        assertThat(Records.of(cluster, Topics.MIGRATIONS, "external"))
                .extracting(Sequenced::sequence)
                .doesNotHaveDuplicates()
                .isSorted();
    }

    private void killAndResume(Victim victim, Offsets offsets) throws IOException {
        switch (victim) {
            case TWIN -> start("serve");
            case DEVICES -> start("devices");
            case SOLVER -> start("solver");
            case BROKER -> {
                brokers.kill(0);
                brokers.restart(0);
            }
            case TWIN_AND_ITS_STATE -> {
                services.get("serve").kill();
                Utils.delete(folder.resolve("flextwin-data/twin").toFile());
                start("serve");
            }
        }
        switch (victim) {
            case DEVICES -> awaitProgress(offsets, StreamsService.DEVICES_GROUP, Topics.MIGRATIONS);
            case SOLVER -> awaitAnswer(offsets);
            default -> awaitProgress(offsets, Cluster.TWIN_GROUP, Topics.INPUTS);
        }
    }

    /** While one service or another is down, every move may time out. Afterwards one must be made again. */
    private static void awaitExternalMove(Cluster cluster) {
        int before = Records.of(cluster, Topics.FACTS, "external").size();
        Records.await(
                cluster,
                Topics.FACTS,
                "external",
                facts -> facts.stream().skip(before).anyMatch(fact -> fact.value() instanceof Fact.MoveCompleted));
    }

    /** The twin asks again only when it has an answer, so any further commit is the new worker's. */
    private static void awaitAnswer(Offsets offsets) {
        Map<Integer, Long> before = offsets.committed("flextwin-solver", Topics.PLAN_REQUESTS);
        await().atMost(Launched.PATIENCE)
                .until(() -> !offsets.committed("flextwin-solver", Topics.PLAN_REQUESTS)
                        .equals(before));
    }

    /** Until the group has committed a record that was not yet written. */
    private static void awaitProgress(Offsets offsets, String group, Topic<?> topic) {
        long end = await().atMost(Launched.PATIENCE)
                .ignoreExceptions()
                .until(() -> offsets.ends(topic), Objects::nonNull)
                .get(0);
        await(group)
                .atMost(Launched.PATIENCE)
                .ignoreExceptions()
                .until(() -> offsets.hasReached(group, topic, Map.of(0, end + 1)));
    }

    /** Kills the one that is running, if any is. */
    private Launched start(String command) throws IOException {
        Optional.ofNullable(services.get(command)).ifPresent(Launched::kill);
        String options = Map.of("serve", " --no-solver --port " + port, "devices", " --speed 1500", "solver", "")
                .get(command);
        services.put(command, new Launched(folder, command + options + brokers.where()));
        return services.get(command);
    }

    /** Posts each batch until it is accepted, as a client would, and gives how many inputs were. */
    private CompletableFuture<Long> feed(String network, Workload workload, long pauseMillis) {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + "/api/networks/" + network + "/events"))
                .timeout(Duration.ofMinutes(1));
        return CompletableFuture.supplyAsync(
                () -> {
                    Iterator<Input> inputs = workload.inputs();
                    long accepted = 0;
                    for (; feeding.get(); accepted += BATCH) {
                        String batch = Stream.generate(inputs::next)
                                .limit(BATCH)
                                .map(CrashIT::asJson)
                                .collect(Collectors.joining("\n"));
                        await().pollInSameThread()
                                .pollDelay(Duration.ofMillis(pauseMillis))
                                .pollInterval(Duration.ofMillis(100))
                                .atMost(Launched.PATIENCE)
                                .ignoreExceptions()
                                .until(() -> client.send(
                                                        request.POST(HttpRequest.BodyPublishers.ofString(batch))
                                                                .build(),
                                                        HttpResponse.BodyHandlers.discarding())
                                                .statusCode()
                                        == 202);
                    }
                    return accepted;
                },
                task -> new Thread(task, "feed-" + network).start());
    }

    private static String asJson(Input input) {
        String start =
                "{\"time\": " + Times.seconds(input.time()) + ", \"id\": \"" + Subjects.of(input) + "\", \"type\": ";
        return input instanceof Input.SetUp setUp
                ? start + "\"setup\", \"source\": \"" + setUp.source() + "\", \"destination\": \"" + setUp.destination()
                        + "\", \"slots\": " + setUp.slots() + "}"
                : start + "\"teardown\"}";
    }
}
