package io.flextwin.solvers;

import java.util.Map;

/**
 * How good a plan is known to be, whether the objective is minimized or maximized.
 *
 * @param objective the value of the plan that is proposed, which may be a heuristic's
 * @param bound a value that no plan can beat
 */
public record Quality(double objective, double bound) {
    public Quality {
        if (!Double.isFinite(objective) || !Double.isFinite(bound)) {
            throw new IllegalArgumentException("objective " + objective + " and bound " + bound + " must be finite");
        }
    }

    public boolean optimal() {
        return objective == bound;
    }

    /** Their distance over the greater magnitude, which unlike a gap over the bound is finite at 0. */
    public double gap() {
        return optimal() ? 0 : Math.abs(objective - bound) / Math.max(Math.abs(objective), Math.abs(bound));
    }

    /** As the figures of a proposal. */
    public Map<String, Double> figures() {
        return Map.of("optimal", optimal() ? 1.0 : 0.0, "objective", objective, "bound", bound, "gap", gap());
    }
}
