package io.flextwin.core.engine;

import io.flextwin.core.Micros;
import io.flextwin.core.event.CircuitState;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Digests;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Fact.AuditEnded.Outcome;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Mismatch;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Auditing;
import io.flextwin.core.state.TwinState;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Audits devices that may fail, and has them corrected until they agree with the twin.
 *
 * <p>Commands take effect in order, so an audit's answer tells how the devices were when the twin sent it. A connection
 * that has not changed since must be in that answer as it is now. The others are left to a later audit.
 */
public final class Reconciler {
    /** How often devices are audited that give no cause, as a command can be lost without a sign. */
    static final long INTERVAL = 10 * Micros.MINUTE;

    /** So that broken devices cause no storm. */
    static final int MOST_AUDITS_A_WINDOW = 8;

    /** Keeps a record small. The next audit finds the rest. */
    private static final int MOST_MISMATCHES = 1_000;

    private final Ledger ledger;
    private final TwinState state;

    Reconciler(Ledger ledger) {
        this.ledger = ledger;
        this.state = ledger.state();
    }

    /** Where all that the devices have differs from a twin that has no move under way, in the order of the ids. */
    public static List<Mismatch> mismatches(TwinState state, Collection<CircuitState> devices) {
        return compare(state, devices, id -> true).toList();
    }

    void followDoubt(long now) {
        Auditing auditing = state.auditing();
        if (auditing.doubted() && auditing.open() == null && auditing.inWindow() < MOST_AUDITS_A_WINDOW) {
            start(now);
        }
    }

    /** Audits have no timer of their own, so a jump in time costs no more of them than of windows. */
    void onWindow(long now) {
        Auditing auditing = state.auditing();
        long age = now - auditing.startedAt();
        if (auditing.open() != null) {
            if (age >= state.policy().moveTimeoutMicros()) {
                ledger.record(new Fact.AuditEnded(now, auditing.last(), Outcome.UNANSWERED, List.of()));
            }
        } else if (age >= INTERVAL && (auditing.changed() || state.spec().drive() == DeviceDrive.EXTERNAL)) {
            start(now);
        }
        followDoubt(now);
    }

    private void start(long now) {
        Set<String> moving = state.underway().moving();
        List<CircuitState> circuits = state.connections().stream()
                .map(connection -> stateOf(connection, moving.contains(connection.id())))
                .toList();
        ledger.record(new Fact.AuditStarted(
                now, state.auditing().last() + 1, Digests.of(circuits, Digests.bucketsFor(circuits.size()))));
    }

    /** An answer that comes late or twice means nothing. */
    void onInventory(Input.Inventory inventory, long now) {
        Auditing.Open audit = state.auditing().open();
        if (audit == null || inventory.audit() != state.auditing().last()) {
            return;
        }
        Set<Integer> whole = Set.copyOf(inventory.buckets());
        List<Mismatch> mismatches = compare(
                        state, inventory.circuits(), id -> whole.contains(Digests.bucketOf(id, audit.buckets())))
                .filter(mismatch -> stoodStill(mismatch.id(), audit))
                .limit(MOST_MISMATCHES)
                .toList();
        boolean unsure = inventory.partial() || (audit.isOvertaken() && !whole.isEmpty());
        Outcome outcome = !mismatches.isEmpty() ? Outcome.DIFFERED : unsure ? Outcome.INCONCLUSIVE : Outcome.AGREED;
        ledger.record(new Fact.AuditEnded(now, inventory.audit(), outcome, mismatches));
    }

    private boolean stoodStill(String id, Auditing.Open audit) {
        Connection connection = state.connection(id);
        return !audit.isOvertaken()
                && !audit.touched().contains(id)
                && (connection == null || connection.serial() < audit.sequence());
    }

    /** {@code wouldBeListed} says of a connection whether the devices lack it if it is not among those found. */
    private static Stream<Mismatch> compare(
            TwinState state, Collection<CircuitState> found, Predicate<String> wouldBeListed) {
        Map<String, @Nullable CircuitState> byId = new TreeMap<>();
        state.connections().stream().map(Connection::id).filter(wouldBeListed).forEach(id -> byId.put(id, null));
        found.forEach(circuit -> byId.put(circuit.id(), circuit));
        return byId.keySet().stream().flatMap(id -> mismatch(state, id, byId.get(id)).stream());
    }

    private static Optional<Mismatch> mismatch(TwinState state, String id, @Nullable CircuitState found) {
        Connection own = state.connection(id);
        if (own == null) {
            // A real network may carry what the twin could not mirror, and that is not the twin's to switch off.
            return state.unservedSince(id) != null
                    ? Optional.empty()
                    : Optional.of(new Mismatch(id, found, null, false));
        }
        return stateOf(own, false).equals(found)
                ? Optional.empty()
                : Optional.of(new Mismatch(id, found, own.placement(), !own.dark()));
    }

    private static CircuitState stateOf(Connection connection, boolean moving) {
        return CircuitState.of(connection.id(), connection.placement(), !connection.dark(), moving);
    }
}
