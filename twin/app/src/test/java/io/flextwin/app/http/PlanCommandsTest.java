package io.flextwin.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flextwin.app.run.LocalTwin;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCommandsTest {
    @Test
    void eachAttemptHasItsOwnAnswerAndARevertHasNone() {
        NetworkSpec spec = NetworkSpec.of(new Topology("pair", List.of("a", "b"), List.of(new Link("a", "b", 1))), 6)
                .withDevices(DeviceDrive.EXTERNAL, DeviceProfile.HOP_TUNING);
        List<Sequenced<Fact>> facts = new ArrayList<>();
        Twin twin = LocalTwin.define(
                new Input.DefineNetwork(0, spec, Policy.of("ksp-ff", "hitless")),
                (sequence, fact) -> facts.add(new Sequenced<>(sequence, fact)));
        twin.handle(new Input.SetUp(0, "gone", "a", "b", 2));
        twin.handle(new Input.SetUp(0, "middle", "a", "b", 2));
        twin.handle(new Input.Teardown(0, "gone"));
        twin.handle(new Input.SetUp(0, "wide", "a", "b", 4));
        assertThat(PlanCommands.of(1, facts.iterator()))
                .extracting("command", "outcome")
                .containsExactly(tuple("Migrate", "pending"));

        twin.handle(new Input.Tick(Micros.HOUR));

        long timeout = Policy.DEFAULT_MOVE_TIMEOUT;
        assertThat(PlanCommands.of(1, facts.iterator()))
                .extracting(command -> tuple(
                        command.get("command"),
                        command.get("attempt"),
                        command.get("outcome"),
                        command.get("answeredMicros")))
                .containsExactly(
                        tuple("Migrate", null, "timed-out", timeout),
                        tuple("Migrate", 2, "timed-out", 2 * timeout),
                        tuple("Migrate", 3, "timed-out", 3 * timeout),
                        tuple("Revert", null, "sent", null));
    }
}
