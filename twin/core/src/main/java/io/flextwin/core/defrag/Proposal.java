package io.flextwin.core.defrag;

import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A planner's answer.
 *
 * @param steps the moves of a step run in parallel; with no step there is no operation
 * @param figures what the planner found out, as finite numbers, to be kept in the plan
 * @param room where the snapshot's demand goes after the steps; null leaves that to the RSA
 */
public record Proposal(
        List<List<Move>> steps,
        Map<String, Double> figures,
        @Nullable Placement room) {
    public static final Proposal NONE = new Proposal(List.of(), Map.of());

    public Proposal(List<List<Move>> steps, Map<String, Double> figures) {
        this(steps, figures, null);
    }

    public int moves() {
        return steps.stream().mapToInt(List::size).sum();
    }
}
