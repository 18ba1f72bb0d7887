package io.flextwin.core.defrag;

import io.flextwin.core.migration.Move;
import java.util.List;
import java.util.Map;

/**
 * A planner's answer.
 *
 * @param steps the moves of a step run in parallel; with no step there is no operation
 * @param figures what the planner found out, to be kept in the plan
 */
public record Proposal(List<List<Move>> steps, Map<String, Double> figures) {}
