package io.flextwin.streams.twin;

import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What has happened to a twin and its modelled devices since they were saved. If an input fails half-way, this leads from
 * the stores back to the state before it, and runs no policy again.
 */
final class Journal {
    private final List<Fact> facts = new ArrayList<>();
    private final List<Consumer<Devices>> deviceSteps = new ArrayList<>();
    private int acceptedSteps;

    /** The same devices, with all that changes them noted here. */
    Devices watch(Devices devices) {
        return new Devices() {
            @Override
            public void execute(long sequence, DeviceCommand command) {
                deviceSteps.add(again -> again.execute(sequence, command));
                devices.execute(sequence, command);
            }

            @Override
            public long nextReplyTime() {
                return devices.nextReplyTime();
            }

            @Override
            public Input.DeviceReply takeReply() {
                deviceSteps.add(Devices::takeReply);
                return devices.takeReply();
            }
        };
    }

    /** Follows an input that was handled to its end, with its facts. */
    void accept(List<Sequenced<Fact>> ofInput) {
        for (Sequenced<Fact> fact : ofInput) {
            facts.add(fact.value());
        }
        acceptedSteps = deviceSteps.size();
    }

    /** Brings what was saved up to the last accepted input. */
    void redo(TwinState state, Devices devices) {
        deviceSteps.subList(acceptedSteps, deviceSteps.size()).clear();
        facts.forEach(state::apply);
        deviceSteps.forEach(step -> step.accept(devices));
    }

    int facts() {
        return facts.size();
    }

    void clear() {
        facts.clear();
        deviceSteps.clear();
        acceptedSteps = 0;
    }
}
