package io.flextwin.devices;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Input;
import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One network's transponders and WSSs, built only from the commands that they got. They refuse a collision, and they
 * measure each plan's latency and each connection's dark time.
 *
 * <p>A move is: a command to the WSSs, switching, their answer, a command to the transponders, tuning, their answer. It
 * takes 4 τs + τr + τu, and the connection is dark for τu. A suspension is one command and its answer, and the
 * connection is dark from when its transponders start to switch off until they are tuned again.
 */
public final class DeviceSimulator implements Devices {
    private static final int MOST_PLANS_TIMED = 64;
    private static final Comparator<Circuit.Operation> BY_END = Comparator.comparing(
            Circuit.Operation::answer,
            Comparator.comparingLong(Input.MoveDone::time)
                    .thenComparingLong(Input.MoveDone::plan)
                    .thenComparingInt(Input.MoveDone::move));

    private final Map<String, Circuit> circuits = new HashMap<>();
    private final TreeSet<Circuit.Operation> underWay = new TreeSet<>(BY_END);
    private final TreeMap<Long, Long> planStarts = new TreeMap<>();
    private final Deque<Input.DeviceReply> refusals = new ArrayDeque<>();
    private final Observer observer;
    private Switches switches = new Switches(0, 0);
    private DeviceCommand.@Nullable Commission commission;

    /** Hears what has changed, so that a host stores only that. */
    public interface Observer {
        Observer NONE = new Observer() {};

        default void rackChanged() {}

        default void circuitChanged(String id) {}
    }

    /** Devices that wait for their {@link DeviceCommand.Commission}. */
    public DeviceSimulator(Observer observer) {
        this.observer = observer;
    }

    public static DeviceSimulator restore(Rack rack, Collection<Circuit> circuits, Observer observer) {
        DeviceSimulator simulator = new DeviceSimulator(observer);
        simulator.commission(rack.commission());
        simulator.planStarts.putAll(rack.planStarts());
        simulator.refusals.addAll(rack.refusals());
        circuits.forEach(simulator::install);
        return simulator;
    }

    @Override
    public void execute(DeviceCommand command) {
        if (command instanceof DeviceCommand.Connect connect) {
            connect(connect);
        } else if (command instanceof DeviceCommand.Disconnect disconnect) {
            uninstall(disconnect.id());
            observer.circuitChanged(disconnect.id());
        } else if (command instanceof DeviceCommand.Migrate migrate) {
            migrate(migrate);
        } else if (command instanceof DeviceCommand.Revert revert) {
            revert(revert);
        } else {
            commission((DeviceCommand.Commission) command);
            observer.rackChanged();
        }
    }

    @Override
    public long nextReplyTime() {
        if (!refusals.isEmpty()) {
            return refusals.element().time();
        }
        return underWay.isEmpty() ? Long.MAX_VALUE : underWay.first().answer().time();
    }

    @Override
    public Input.DeviceReply takeReply() {
        if (!refusals.isEmpty()) {
            observer.rackChanged();
            return refusals.remove();
        }
        Circuit.Operation operation = underWay.first();
        Move move = operation.move();
        long darkSince = requireNonNull(circuits.get(move.connection())).darkSince();
        boolean lit = move.kind().lights();
        replace(new Circuit(move.connection(), lit ? move.after() : move.before(), lit, darkSince, null));
        return operation.answer();
    }

    /** The answers of the moves that are under way, in the order in which they are due. */
    public List<Input.MoveDone> answersDue() {
        return underWay.stream().map(Circuit.Operation::answer).toList();
    }

    public Rack rack() {
        return new Rack(commissioned(), new TreeMap<>(planStarts), List.copyOf(refusals));
    }

    public @Nullable Circuit circuit(String id) {
        return circuits.get(id);
    }

    public Collection<Circuit> circuits() {
        return Collections.unmodifiableCollection(circuits.values());
    }

    /** The connection for which the WSS of a fibre passes a slot, if any. */
    public @Nullable String passbandOwner(int fibre, int slot) {
        return switches.owner(fibre, slot);
    }

    private void commission(DeviceCommand.Commission command) {
        if (commission != null) {
            throw new IllegalStateException("the devices are commissioned already");
        }
        commission = command;
        switches = new Switches(command.fibres(), command.slots());
    }

    private void connect(DeviceCommand.Connect connect) {
        String obstacle = circuits.containsKey(connect.id())
                ? "its transponders are in use already"
                : switches.obstacle(connect.id(), connect.placement());
        if (obstacle != null) {
            refuse(new Input.DeviceAlarm(connect.time(), connect.id(), "cannot connect: " + obstacle));
            return;
        }
        install(new Circuit(connect.id(), connect.placement(), true, 0, null));
        observer.circuitChanged(connect.id());
    }

    private void migrate(DeviceCommand.Migrate command) {
        long planStart = timePlan(command);
        Move move = command.move();
        Circuit circuit = circuits.get(move.connection());
        String obstacle = circuit == null ? "the connection has no transponders" : obstacle(circuit, move);
        if (circuit == null || obstacle != null) {
            refuse(new Input.MoveRefused(command.time(), command.plan(), command.index(), requireNonNull(obstacle)));
            return;
        }
        DeviceProfile delays = commissioned().profile();
        long darkSince = circuit.darkSince();
        long end;
        long dark;
        if (move.kind().lights()) {
            long tuned = command.time() + 3 * delays.signalling() + delays.switching() + delays.tuning();
            end = tuned + delays.signalling();
            dark = circuit.lit() ? delays.tuning() : tuned - darkSince;
        } else {
            darkSince = command.time() + delays.signalling();
            end = darkSince + delays.switchingOff() + delays.signalling();
            dark = 0;
        }
        Input.MoveDone answer = new Input.MoveDone(end, command.plan(), command.index(), dark, end - planStart);
        replace(new Circuit(
                circuit.id(), circuit.tuning(), circuit.lit(), darkSince, new Circuit.Operation(move, answer)));
    }

    private long timePlan(DeviceCommand.Migrate command) {
        Long start = planStarts.putIfAbsent(command.plan(), command.time());
        if (start != null) {
            return start;
        }
        if (planStarts.size() > MOST_PLANS_TIMED) {
            planStarts.pollFirstEntry();
        }
        observer.rackChanged();
        return command.time();
    }

    private @Nullable String obstacle(Circuit circuit, Move move) {
        if (circuit.operation() != null) {
            return "the connection is being moved already";
        }
        if (!circuit.tuning().equals(move.before())) {
            return "the connection is on " + circuit.tuning() + ", not on " + move.before();
        }
        if (circuit.lit() != move.kind().frees()) {
            return circuit.lit() ? "the connection is not dark" : "the connection is dark";
        }
        return move.kind().lights() ? switches.obstacle(circuit.id(), move.after()) : null;
    }

    private void revert(DeviceCommand.Revert revert) {
        Move move = revert.move();
        Circuit circuit = circuits.get(move.connection());
        boolean lit = move.kind().frees();
        String obstacle = lit ? switches.obstacle(move.connection(), move.before()) : null;
        if (circuit == null || obstacle != null) {
            String why = circuit == null ? "the connection has no transponders" : obstacle;
            refuse(new Input.DeviceAlarm(revert.time(), move.connection(), "cannot revert: " + why));
            return;
        }
        replace(new Circuit(circuit.id(), move.before(), lit, circuit.darkSince(), null));
    }

    private void refuse(Input.DeviceReply refusal) {
        refusals.add(refusal);
        observer.rackChanged();
    }

    private void replace(Circuit circuit) {
        uninstall(circuit.id());
        install(circuit);
        observer.circuitChanged(circuit.id());
    }

    private void install(Circuit circuit) {
        circuits.put(circuit.id(), circuit);
        for (Placement passband : circuit.passbands()) {
            switches.open(circuit.id(), passband);
        }
        if (circuit.operation() != null) {
            underWay.add(circuit.operation());
        }
    }

    private void uninstall(String id) {
        Circuit circuit = circuits.remove(id);
        if (circuit != null) {
            circuit.passbands().forEach(switches::close);
            if (circuit.operation() != null) {
                underWay.remove(circuit.operation());
            }
        }
    }

    private DeviceCommand.Commission commissioned() {
        if (commission == null) {
            throw new IllegalStateException("the devices are not commissioned");
        }
        return commission;
    }
}
