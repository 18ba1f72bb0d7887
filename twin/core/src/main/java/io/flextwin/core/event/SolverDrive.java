package io.flextwin.core.event;

/** Where an exact planner runs. Heuristics always run inline. */
public enum SolverDrive {
    /** In the engine's thread while event time stands still, under a limit on its work that is the same on every run. */
    INLINE,
    /** In the solver worker, under a limit on wall time, while traffic goes on. */
    WORKER
}
