package io.flextwin.devices;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.event.CircuitState;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Input;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One network's transponders and WSSs, built only from the commands that they got. They refuse a collision, they measure
 * each plan's latency and each connection's dark time, and they have the {@link DeviceFaults} that they are given.
 */
public final class DeviceSimulator implements Devices {
    private final Observer observer;
    private final Outbox outbox;
    private Circuits circuits;
    private @Nullable Controller controller;
    private DeviceCommand.@Nullable Commission commission;
    private long lastSequence;

    /** Hears what has changed, so that a host stores only that. */
    public interface Observer {
        Observer NONE = new Observer() {};

        default void rackChanged() {}

        default void circuitChanged(String id) {}
    }

    /** Devices that wait for their {@link DeviceCommand.Commission}. */
    public DeviceSimulator(Observer observer) {
        this(observer, List.of());
    }

    private DeviceSimulator(Observer observer, List<Input.DeviceReply> replies) {
        this.observer = observer;
        this.outbox = new Outbox(replies, observer);
        this.circuits = new Circuits(new Switches(0, 0), List.of(), observer);
    }

    public static DeviceSimulator restore(Rack rack, Collection<Circuit> circuits, Observer observer) {
        DeviceSimulator simulator = new DeviceSimulator(observer, rack.outbox());
        simulator.commission(rack.commission(), circuits, rack.planStarts());
        simulator.lastSequence = rack.lastSequence();
        return simulator;
    }

    /** Whether external devices have had this command, or a later one. They do not act on it again. */
    public boolean hasHad(long sequence) {
        return commission != null && commission.drive() == DeviceDrive.EXTERNAL && sequence <= lastSequence;
    }

    /** From now on the devices have these faults, in place of those that they were commissioned with. */
    public void suffer(DeviceFaults faults) {
        DeviceCommand.Commission was = commissioned();
        if (!faults.equals(was.profile().faults())) {
            commission = new DeviceCommand.Commission(
                    was.time(),
                    was.fibres(),
                    was.slots(),
                    was.drive(),
                    was.profile().with(faults));
            observer.rackChanged();
        }
    }

    @Override
    public void execute(long sequence, DeviceCommand command) {
        if (hasHad(sequence)) {
            return;
        }
        if (command instanceof DeviceCommand.Commission first) {
            commission(first, List.of(), Map.of());
            observer.rackChanged();
        } else {
            circuits.finishSilentUpTo(command.time());
            Fault fault = Fault.of(commissioned().profile().faults(), sequence);
            if (fault.kind() != Fault.Kind.LOST) {
                requireNonNull(controller).carryOut(command, fault);
            }
        }
        if (commissioned().drive() == DeviceDrive.EXTERNAL) {
            lastSequence = sequence;
            observer.rackChanged();
        }
    }

    @Override
    public long nextReplyTime() {
        return Math.min(outbox.nextTime(), nextEnd());
    }

    private long nextEnd() {
        return circuits.answering().isEmpty()
                ? Long.MAX_VALUE
                : circuits.answering().first().answer().time();
    }

    @Override
    public Input.DeviceReply takeReply() {
        circuits.finishSilentUpTo(nextReplyTime());
        if (outbox.hasOneDueBy(nextEnd())) {
            return outbox.take();
        }
        Circuit.Operation operation = circuits.answering().first();
        circuits.finish(operation);
        return operation.answer();
    }

    /** The answers that will be given if no command comes, in the order in which they are due. */
    public List<Input.DeviceReply> answersDue() {
        return Stream.concat(
                        outbox.all().stream(), circuits.answering().stream().map(Circuit.Operation::answer))
                .sorted(Comparator.comparingLong(Input::time))
                .toList();
    }

    public Rack rack() {
        return new Rack(commissioned(), requireNonNull(controller).planStarts(), outbox.all(), lastSequence);
    }

    public @Nullable Circuit circuit(String id) {
        return circuits.find(id);
    }

    public Collection<Circuit> circuits() {
        return circuits.all();
    }

    /** The circuits as an audit sees them. */
    public List<CircuitState> states() {
        return circuits.states();
    }

    /** The connection for which the WSS of a fibre passes a slot, if any. */
    public @Nullable String passbandOwner(int fibre, int slot) {
        return circuits.switches().owner(fibre, slot);
    }

    private void commission(
            DeviceCommand.Commission command, Collection<Circuit> existing, Map<Long, Long> planStarts) {
        if (commission != null) {
            throw new IllegalStateException("the devices are commissioned already");
        }
        commission = command;
        circuits = new Circuits(new Switches(command.fibres(), command.slots()), existing, observer);
        controller = new Controller(circuits, outbox, command.profile(), planStarts, observer);
    }

    private DeviceCommand.Commission commissioned() {
        if (commission == null) {
            throw new IllegalStateException("the devices are not commissioned");
        }
        return commission;
    }
}
