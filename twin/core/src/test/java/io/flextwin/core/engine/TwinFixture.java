package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.Micros;
import io.flextwin.core.TestNetworks;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.migration.MoveState;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.network.Network;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.StateObserver;
import java.util.ArrayList;
import java.util.List;

/** A twin on a test clock in seconds, whose devices the test plays. */
class TwinFixture {
    final List<Fact> facts = new ArrayList<>();

    /** Apart from the other facts, as they come in between at any time. */
    final List<Fact> audits = new ArrayList<>();

    final List<DeviceCommand> commands = new ArrayList<>();
    final List<PlanRequest> requests = new ArrayList<>();
    Twin twin;
    long now;

    static NetworkSpec spec(String links, int slots) {
        return NetworkSpec.of(TestNetworks.topology(links), slots)
                .withDevices(DeviceDrive.EXTERNAL, DeviceProfile.HOP_TUNING);
    }

    void define(String links, int slots, Policy policy) {
        define(spec(links, slots), policy);
    }

    void define(NetworkSpec spec, Policy policy) {
        Twin.Listener listener = new Twin.Listener() {
            @Override
            public void onFact(long sequence, Fact fact) {
                (fact instanceof Fact.AuditStarted || fact instanceof Fact.AuditEnded ? audits : facts).add(fact);
            }

            @Override
            public void onCommand(long sequence, DeviceCommand command) {
                if (!(command instanceof DeviceCommand.Audit)) {
                    commands.add(command);
                }
            }

            @Override
            public void onPlanRequest(PlanRequest request) {
                requests.add(request);
            }
        };
        twin = Twin.define(new Input.DefineNetwork(0, spec, policy), Devices.EXTERNAL, listener, StateObserver.NONE);
    }

    void accept(Input input) {
        assertThat(twin.handle(input)).isEmpty();
    }

    void at(long seconds) {
        now = seconds * Micros.SECOND;
        accept(new Input.Tick(now));
    }

    void setUp(String id, String source, String destination, int slots) {
        accept(new Input.SetUp(now, id, source, destination, slots));
    }

    /** Asks for a rate between two nodes with one-letter names. */
    void ask(String id, String ends, double gbps, Protection protection) {
        accept(new Input.SetUp(now, id, ends.substring(0, 1), ends.substring(1), 0, gbps, protection));
    }

    void cut(String a, String b) {
        accept(new Input.LinkDown(now, link(a, b)));
    }

    void repair(String a, String b) {
        accept(new Input.LinkUp(now, link(a, b)));
    }

    private int link(String a, String b) {
        Network network = twin.state().network();
        return network.linkOf(network.between(a, b).get(0).number());
    }

    void mirror(String id, String nodes, int firstSlot, int slots) {
        accept(report(id, nodes, firstSlot, slots));
    }

    Input report(String id, String nodes, int firstSlot, int slots) {
        return new Input.ReportSetUp(
                now, id, nodes.chars().mapToObj(Character::toString).toList(), List.of(), firstSlot, slots);
    }

    void tearDown(String id) {
        accept(new Input.Teardown(now, id));
    }

    /** Acknowledges the moves under way, and those that follow, until no plan is left. */
    void finishPlans() {
        while (!twin.state().underway().runs().isEmpty()) {
            finishStep();
        }
    }

    void finishStep() {
        for (PlanRun run : twin.state().underway().runs()) {
            assertThat(run.hasMovesUnderWay()).isTrue();
            run.in(MoveState.STARTED)
                    .forEach(
                            move -> accept(new Input.MoveDone(now, run.plan().id(), move, run.attemptOf(move), 1, 30)));
        }
    }

    /** Refuses every attempt at the moves under way. */
    void refuseStep() {
        for (PlanRun run : twin.state().underway().runs()) {
            for (int move : run.in(MoveState.STARTED)) {
                while (run.stateOf(move) == MoveState.STARTED) {
                    accept(new Input.MoveRefused(now, run.plan().id(), move, run.attemptOf(move), "broken"));
                }
            }
        }
    }

    /** Where a connection is: its first slot, or that it is dark. */
    String slotOf(String id) {
        Connection connection = twin.state().connection(id);
        return connection.dark()
                ? "dark"
                : String.valueOf(connection.placement().firstSlot());
    }

    <T extends Fact> List<T> all(Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    Fact last() {
        return facts.get(facts.size() - 1);
    }
}
