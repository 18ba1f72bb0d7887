package io.flextwin.devices;

import io.flextwin.core.event.Input;
import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the devices have for one connection.
 *
 * @param tuning where its transponders are tuned; while it is lit, the WSSs on the way pass that block
 * @param darkSince when it was last switched off, which matters only while it is dark or coming back
 * @param operation the move that is under way, if any
 */
public record Circuit(
        String id,
        Placement tuning,
        boolean lit,
        long darkSince,
        @Nullable Operation operation) {
    /** A move under way, and the answer that is due when it ends. The target's passbands are open meanwhile. */
    public record Operation(Move move, Input.MoveDone answer) {}

    /** The blocks that the WSSs pass for it. */
    public List<Placement> passbands() {
        if (operation == null || !operation.move().kind().lights()) {
            return lit ? List.of(tuning) : List.of();
        }
        Placement target = operation.move().after();
        return lit ? List.of(tuning, target) : List.of(target);
    }
}
