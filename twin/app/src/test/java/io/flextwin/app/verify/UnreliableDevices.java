package io.flextwin.app.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Input;
import io.flextwin.devices.DeviceSimulator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;

/** Devices that now and then refuse a move, never get it, or make it and say nothing. */
final class UnreliableDevices implements Devices {
    private final DeviceSimulator simulator;
    private final Random random;
    private final Deque<Input.DeviceReply> refusals = new ArrayDeque<>();

    UnreliableDevices(DeviceSimulator simulator, long seed) {
        this.simulator = simulator;
        this.random = new Random(seed);
    }

    @Override
    public void execute(DeviceCommand command) {
        if (!(command instanceof DeviceCommand.Migrate migrate) || random.nextInt(10) > 0) {
            simulator.execute(command);
        } else if (random.nextBoolean()) {
            refusals.add(new Input.MoveRefused(migrate.time(), migrate.plan(), migrate.index(), "out of order"));
        }
    }

    @Override
    public long nextReplyTime() {
        return refusals.isEmpty()
                ? simulator.nextReplyTime()
                : refusals.element().time();
    }

    @Override
    public Input.DeviceReply takeReply() {
        if (!refusals.isEmpty()) {
            return refusals.remove();
        }
        Input.DeviceReply reply = simulator.takeReply();
        assertThat(reply)
                .as("the twin sends no command that sound devices refuse")
                .isInstanceOf(Input.MoveDone.class);
        // An answer for no plan is as good as none.
        return random.nextInt(25) == 0 ? new Input.MoveDone(reply.time(), 0, 0, 0, 0) : reply;
    }
}
