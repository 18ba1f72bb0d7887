package io.flextwin.app.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Records;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.Pacer;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Request;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A twin and a device service that misbehaves, as users start them, on a real broker. */
class DeviceFaultsIT {
    private static final String FAULTS = " --device-faults refuse=0.1,late=0.1,twice=0.1,never=0.1,delay=300,seed=1";

    @Test
    void theDevicesEndEqualToTheTwin(@TempDir Path folder) throws Exception {
        try (EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("broker"), "127.0.0.1", 0, 0)) {
            String where =
                    " --bootstrap-servers " + kafka.bootstrapServers() + " --schema-registry " + kafka.registryUrl();
            try (Launched twin = new Launched(
                    folder,
                    "serve --port 0 --network lab --topology abilene --slots 24 --devices external --defrag df-ft-fr --set interval=3 --move-timeout 240"
                            + where)) {
                twin.url();
                String verify = "verify --network lab" + where;
                await().atMost(Launched.PATIENCE)
                        .until(() ->
                                Invocation.of(verify).out().contains("'flextwin devices' has not served this network"));

                try (Launched devices = new Launched(folder, "devices --speed 1000" + FAULTS + where);
                        InputWriter writer = new InputWriter(twin.cluster(), "lab")) {
                    devices.awaitOutput("the devices are ready");
                    long end = sendTraffic(writer);
                    writer.accept(new Input.ChangePolicy(end, Policy.of("ksp-ff", Policy.NO_DEFRAG)));
                    AtomicLong clock = new AtomicLong(end);
                    await().atMost(Launched.PATIENCE).pollInSameThread().until(() -> {
                        TwinState state = folded(twin.cluster());
                        if (state.policy().defrag().equals(Policy.NO_DEFRAG)
                                && state.underway().runs().isEmpty()
                                && state.auditing().isSettled()
                                && state.clock() >= clock.get()) {
                            return true;
                        }
                        // Only once the last tick is handled, and onto a window's end, so that it shows in the clock.
                        if (state.clock() >= clock.get() || clock.get() == end) {
                            clock.set((Math.max(end, state.clock()) / NetworkSpec.DEFAULT_WINDOW + 1)
                                    * NetworkSpec.DEFAULT_WINDOW);
                            writer.accept(new Input.Tick(clock.get()));
                            writer.flush();
                        }
                        return false;
                    });
                    await().atMost(Launched.PATIENCE)
                            .untilAsserted(
                                    () -> assertThat(Invocation.of(verify).out())
                                            .contains("the devices equal the twin", "verified 1 network"));
                }

                TwinState state = folded(twin.cluster());
                assertThat(state.connections()).isNotEmpty().noneMatch(Connection::dark);
                assertThat(state.underway().holds()).isEmpty();
                assertThat(List.of(Counter.MOVES, Counter.RETRIED_MOVES, Counter.MISMATCHES))
                        .allMatch(counter -> state.totals().get(counter) > 0);
                assertThat(Records.of(twin.cluster(), Topics.DEAD_LETTERS, "lab"))
                        .isEmpty();
                assertThat(twin.get("/metrics").body()).containsPattern("device_audits_total.*differed.* [1-9]");
            }
        }
    }

    /** Ends with connections up, and gives the time. */
    private static long sendTraffic(InputWriter writer) throws InterruptedException {
        Iterator<Request> requests = new PoissonTraffic(new PoissonTraffic.Settings(
                Topologies.load("abilene").nodes(),
                LoadCurve.steady(30),
                Widths.range(1, 4),
                PoissonTraffic.DEFAULT_MEAN_HOLDING,
                1));
        List<Input> inputs = new ArrayList<>();
        Traffic.inputs(Traffic.first(requests, 150)).forEachRemaining(inputs::add);
        List<Input> sent = inputs.subList(0, 240);
        Pacer.atSpeed(1_000).run(sent.iterator(), writer);
        return sent.get(sent.size() - 1).time();
    }

    private static TwinState folded(Cluster cluster) {
        List<Sequenced<Fact>> facts = Records.of(cluster, Topics.FACTS, "lab");
        TwinState state = TwinState.after((Fact.NetworkDefined) facts.get(0).value(), StateObserver.NONE);
        facts.stream().skip(1).forEach(fact -> state.apply(fact.value()));
        return state;
    }
}
