package io.flextwin.core.event;

import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Placement;
import org.jspecify.annotations.Nullable;

/** What the transponders and WSSs are told. Commands take effect in order. */
public sealed interface DeviceCommand {
    long time();

    /** The first command of a network: which devices it has. */
    record Commission(long time, int fibres, int slots, DeviceDrive drive, DeviceProfile profile)
            implements DeviceCommand {}

    /** Opens a connection's passbands and lights its transponders; {@code mirrored} if the real network has done so. */
    record Connect(long time, String id, Placement placement, boolean mirrored) implements DeviceCommand {}

    /** Frees all that a connection has, and drops a move of it that is under way. */
    record Disconnect(long time, String id) implements DeviceCommand {}

    /** Makes one move, and is answered when it is done or refused. */
    record Migrate(long time, long plan, int index, Move move) implements DeviceCommand {}

    /** Puts a connection back as it was before a move that was given up, whether or not the move was made. */
    record Revert(long time, Move move) implements DeviceCommand {}

    /** The command that follows from a fact, if any does. */
    static @Nullable DeviceCommand of(Fact fact) {
        if (fact instanceof Fact.Established established) {
            return new Connect(fact.time(), established.id(), established.placement(), established.mirrored());
        }
        if (fact instanceof Fact.Released released) {
            return new Disconnect(fact.time(), released.id());
        }
        if (fact instanceof Fact.MoveStarted started) {
            return new Migrate(fact.time(), started.plan(), started.index(), started.move());
        }
        if (fact instanceof Fact.MoveAbandoned abandoned && abandoned.cause().needsRevert()) {
            return new Revert(fact.time(), abandoned.move());
        }
        if (fact instanceof Fact.NetworkDefined defined) {
            NetworkSpec spec = defined.spec();
            return new Commission(fact.time(), spec.network().fibreCount(), spec.slots(), spec.drive(), spec.profile());
        }
        return null;
    }
}
