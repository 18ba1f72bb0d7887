package io.flextwin.solvers.migration;

import io.flextwin.core.migration.Move;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a plan darkens, read from its steps alone and so in the same way for every planner.
 *
 * @param lightpaths how many go dark
 * @param periods the sum over them of the step that resumes less the step that suspends
 */
public record Disruption(int lightpaths, int periods) {
    /** A connection that was dark before the first step is not the plan's doing and does not count. */
    public static Disruption of(List<List<Move>> steps) {
        Set<String> darkened = new HashSet<>();
        Set<String> dark = new HashSet<>();
        int periods = 0;
        for (List<Move> step : steps) {
            periods += dark.size();
            for (Move move : step) {
                if (move.kind() == Move.Kind.SUSPEND) {
                    darkened.add(move.connection());
                    dark.add(move.connection());
                } else {
                    dark.remove(move.connection());
                }
            }
        }
        return new Disruption(darkened.size(), periods);
    }
}
