package io.flextwin.solvers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.plugin.PluginContext;
import java.util.function.Consumer;

/**
 * Runs CP-SAT on one thread under the parameter {@code time-limit}. In the solver worker the limit is wall time. Inline
 * it is CP-SAT's deterministic time, a count of work, so that a model has the same answer on every run.
 *
 * <p>Nothing of OR-Tools is loaded before {@link #newModel()}.
 */
public record CpSatRun(double seconds, SolverDrive drive) {
    private static final int DEFAULT_SECONDS = 10;

    public static CpSatRun of(PluginContext context) {
        return new CpSatRun(context.parameters().count("time-limit", DEFAULT_SECONDS, 1, 3_600), context.solver());
    }

    /** An empty model. Use this and not the constructor, since even variables need the native library. */
    public static CpModel newModel() {
        Loader.loadNativeLibraries();
        return new CpModel();
    }

    /** The same with another limit, for a planner that spreads its time over several models. */
    public CpSatRun limitedTo(double otherSeconds) {
        return new CpSatRun(Math.max(0, otherSeconds), drive);
    }

    public Answer solve(CpModel model) {
        return solve(model, parameters -> {});
    }

    /** Solves with the search parameters that suit the model. They cannot change the limit or the threads. */
    public Answer solve(CpModel model, Consumer<SatParameters.Builder> tuning) {
        CpSolver solver = new CpSolver();
        SatParameters.Builder parameters = solver.getParameters();
        tuning.accept(parameters);
        // Ctrl-C belongs to the application.
        parameters.setNumWorkers(1).setCatchSigintSignal(false);
        if (drive == SolverDrive.WORKER) {
            parameters.setMaxTimeInSeconds(seconds);
        } else {
            parameters.setMaxDeterministicTime(seconds);
        }
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
        }
        double spent = drive == SolverDrive.WORKER
                ? solver.wallTime()
                : solver.response().getDeterministicTime();
        return new Answer(solver, status, spent);
    }
}
