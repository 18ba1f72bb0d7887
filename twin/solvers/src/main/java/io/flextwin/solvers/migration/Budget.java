package io.flextwin.solvers.migration;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.CpSatRun;

/** One plan's time limit, shared by its stages. Inline it never looks at a clock. */
final class Budget {
    private final CpSatRun run;
    private final long startNanos = System.nanoTime();
    private double charged;

    Budget(CpSatRun run) {
        this.run = run;
        // The first model unpacks the native library. Done now, that counts against the stages' time.
        CpSatRun.newModel();
    }

    double seconds() {
        return run.seconds();
    }

    /** The share of the limit that is gone. */
    double spent() {
        return (run.drive() == SolverDrive.WORKER ? (System.nanoTime() - startNanos) / 1e9 : charged) / run.seconds();
    }

    /** Solves until a share of the whole limit is gone. */
    Answer solve(CpModel model, double until) {
        Answer answer = run.limitedTo((until - spent()) * run.seconds()).solve(model, Budget::tune);
        charged += answer.seconds();
        return answer;
    }

    private static void tune(SatParameters.Builder parameters) {
        // The relaxation is weak and probing is slow: on one thread, unsatisfiable cores prove far more.
        parameters
                .setOptimizeWithCore(true)
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxPresolveIterations(1);
    }
}
