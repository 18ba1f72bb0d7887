package io.flextwin.solvers.protection;

import io.flextwin.core.event.SolverDrive;
import io.flextwin.solvers.CpSatRun;

/** A limit on wall time, which the stages of a method share. */
record Deadline(long startNanos, double seconds) {
    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    double left() {
        return Math.max(0, seconds - (System.nanoTime() - startNanos) / 1e9);
    }

    /** An earlier one, after a share of the time that is left. */
    Deadline share(double share) {
        return in(share * left());
    }

    CpSatRun run() {
        return new CpSatRun(left(), SolverDrive.WORKER);
    }
}
