package io.flextwin.core.migration;

import java.util.ArrayList;
import java.util.List;

/**
 * A move in its place in a plan.
 *
 * @param step counts from 0; the moves of a step run in parallel, when the step before has ended
 * @param dependsOn the moves that must be made first, by their place in the plan
 */
public record PlannedMove(Move move, int step, List<Integer> dependsOn) {
    public PlannedMove {
        dependsOn = List.copyOf(dependsOn);
    }

    /** Lists the moves of the steps in order. A move depends on earlier ones of its connection or out of its way. */
    public static List<PlannedMove> inOrder(List<List<Move>> steps) {
        List<PlannedMove> planned = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            int earlier = planned.size();
            for (Move move : steps.get(step)) {
                List<Integer> dependsOn = new ArrayList<>();
                for (int index = 0; index < earlier; index++) {
                    if (needs(move, planned.get(index).move())) {
                        dependsOn.add(index);
                    }
                }
                planned.add(new PlannedMove(move, step, dependsOn));
            }
        }
        return planned;
    }

    private static boolean needs(Move move, Move earlier) {
        return move.connection().equals(earlier.connection())
                || (move.kind().lights()
                        && earlier.kind().frees()
                        && move.after().overlaps(earlier.before()));
    }
}
