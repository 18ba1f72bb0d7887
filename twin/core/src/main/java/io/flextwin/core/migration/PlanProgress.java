package io.flextwin.core.migration;

import io.flextwin.core.Internal;
import java.util.Collections;
import java.util.List;

/**
 * How far a plan has come, as a value.
 *
 * @param moves the state of each move
 * @param departed the plan's connections that were torn down since it started
 * @param stepStarted when the latest step started
 * @param retries the moves under way that are past their first attempt, by their place in the plan
 * @param latencyMicros the time from the first command to the latest acknowledgement, as the devices measured it
 * @param failed whether a move was refused or timed out
 */
@Internal
public record PlanProgress(
        List<MoveState> moves,
        List<String> departed,
        long stepStarted,
        List<Retry> retries,
        long latencyMicros,
        boolean failed,
        boolean ended) {
    /** Which attempt at a move is under way, and since when. */
    public record Retry(int move, int attempt, long since) {}

    public PlanProgress {
        retries = List.copyOf(retries);
        moves = List.copyOf(moves);
        departed = List.copyOf(departed);
    }

    public static PlanProgress atStartOf(Plan plan) {
        List<MoveState> pending = Collections.nCopies(plan.moves().size(), MoveState.PENDING);
        return new PlanProgress(pending, List.of(), plan.time(), List.of(), 0, false, false);
    }
}
