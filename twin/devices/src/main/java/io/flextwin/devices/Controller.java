package io.flextwin.devices;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Mismatch;
import io.flextwin.core.migration.Move;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Carries out commands on the circuits. It answers a move, and raises an alarm for anything else that it cannot do. */
final class Controller {
    private static final int MOST_PLANS_TIMED = 64;
    private static final String OUT_OF_ORDER = "a device is out of order";

    private final TreeMap<Long, Long> planStarts;
    private final Circuits circuits;
    private final Outbox outbox;
    private final DeviceProfile delays;
    private final DeviceSimulator.Observer observer;

    Controller(
            Circuits circuits,
            Outbox outbox,
            DeviceProfile delays,
            Map<Long, Long> planStarts,
            DeviceSimulator.Observer observer) {
        this.circuits = circuits;
        this.outbox = outbox;
        this.delays = delays;
        this.planStarts = new TreeMap<>(planStarts);
        this.observer = observer;
    }

    /** When the first command of each recent plan came. */
    Map<Long, Long> planStarts() {
        return new TreeMap<>(planStarts);
    }

    void carryOut(DeviceCommand command, Fault fault) {
        if (command instanceof DeviceCommand.Connect connect) {
            Circuit circuit = Circuit.standing(connect.id(), connect.placement(), true, 0);
            String obstacle =
                    circuits.find(connect.id()) != null ? "its transponders are in use already" : obstacle(circuit);
            attempt("connect", connect.id(), obstacle, () -> circuits.put(circuit), command, fault);
        } else if (command instanceof DeviceCommand.Disconnect disconnect) {
            attempt("disconnect", disconnect.id(), null, () -> circuits.remove(disconnect.id()), command, fault);
        } else if (command instanceof DeviceCommand.Migrate migrate) {
            migrate(migrate, fault);
        } else if (command instanceof DeviceCommand.Revert revert) {
            revert(revert, fault);
        } else if (command instanceof DeviceCommand.Audit audit) {
            outbox.answer(Inventories.answer(audit, circuits.states()), fault);
        } else {
            correct((DeviceCommand.Correct) command, fault);
        }
    }

    private void migrate(DeviceCommand.Migrate command, Fault fault) {
        long planStart = timePlan(command);
        Circuit circuit = circuits.find(command.move().connection());
        if (circuit != null && command.attempt() > 1 && answerAgain(circuit, command, planStart, fault)) {
            return;
        }
        String obstacle = circuit == null
                ? "the connection has no transponders"
                : fault.kind() == Fault.Kind.REFUSED
                        ? OUT_OF_ORDER
                        : Moves.obstacle(circuit, command.move(), circuits.switches());
        if (obstacle != null) {
            outbox.answer(
                    new Input.MoveRefused(command.time(), command.plan(), command.index(), command.attempt(), obstacle),
                    fault);
        } else {
            run(Moves.begin(requireNonNull(circuit), command, delays, planStart, !fault.answersOnTime()), fault);
        }
    }

    /** A move that an earlier attempt has made or is making is not made again, and can no longer be refused. */
    private boolean answerAgain(Circuit circuit, DeviceCommand.Migrate command, long planStart, Fault fault) {
        Circuit.Operation earlier = circuit.operation();
        if (earlier != null && earlier.move().equals(command.move())) {
            Input.MoveDone answer = Moves.done(
                    command, earlier.answer().time(), earlier.answer().darkMicros(), planStart);
            run(circuit.with(new Circuit.Operation(command.move(), answer, !fault.answersOnTime())), fault);
            return true;
        }
        if (circuit.hasMade(command.move())) {
            outbox.answer(Moves.done(command, command.time(), circuit.lastDark(), planStart), fault);
            return true;
        }
        return false;
    }

    private void run(Circuit moving, Fault fault) {
        circuits.put(moving);
        fault.delayed(requireNonNull(moving.operation()).answer()).ifPresent(outbox::post);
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

    private void revert(DeviceCommand.Revert revert, Fault fault) {
        Move move = revert.move();
        Circuit circuit = circuits.find(move.connection());
        Circuit back = Circuit.standing(
                move.connection(), move.before(), move.kind().frees(), circuit == null ? 0 : circuit.darkSince());
        String obstacle = circuit == null ? "the connection has no transponders" : obstacle(back);
        attempt("revert", back.id(), obstacle, () -> circuits.put(back), revert, fault);
    }

    private void correct(DeviceCommand.Correct correct, Fault fault) {
        if (fault.kind() == Fault.Kind.REFUSED) {
            correct.mismatches().stream()
                    .limit(1)
                    .forEach(first -> alarm("correct", first.id(), OUT_OF_ORDER, correct, fault));
            return;
        }
        // All go first, as one may lie where another belongs.
        correct.mismatches().forEach(mismatch -> circuits.remove(mismatch.id()));
        for (Mismatch mismatch : correct.mismatches()) {
            if (mismatch.placement() != null) {
                Circuit circuit = Circuit.standing(mismatch.id(), mismatch.placement(), mismatch.lit(), correct.time());
                attempt("correct", circuit.id(), obstacle(circuit), () -> circuits.put(circuit), correct, fault);
            }
        }
    }

    private @Nullable String obstacle(Circuit circuit) {
        return circuit.lit() ? circuits.switches().obstacle(circuit.id(), circuit.tuning()) : null;
    }

    /** Does what counts as done at once, or else raises an alarm. */
    private void attempt(
            String verb, String id, @Nullable String obstacle, Runnable action, DeviceCommand command, Fault fault) {
        String why = fault.kind() == Fault.Kind.REFUSED ? OUT_OF_ORDER : obstacle;
        if (why == null) {
            action.run();
        } else {
            alarm(verb, id, why, command, fault);
        }
    }

    private void alarm(String verb, String id, String why, DeviceCommand command, Fault fault) {
        outbox.answer(new Input.DeviceAlarm(command.time(), id, "cannot " + verb + ": " + why), fault);
    }
}
