package io.flextwin.solvers;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import java.util.OptionalDouble;

/** What one {@link CpSatRun} found. The objective and the values exist only if it {@link #found()} a solution. */
public final class Answer {
    private final CpSolver solver;
    private final CpSolverStatus status;
    private final double seconds;

    Answer(CpSolver solver, CpSolverStatus status, double seconds) {
        this.solver = solver;
        this.status = status;
        this.seconds = seconds;
    }

    public boolean found() {
        return optimal() || status == CpSolverStatus.FEASIBLE;
    }

    public boolean optimal() {
        return status == CpSolverStatus.OPTIMAL;
    }

    /** Whether it is proved that there is no solution. */
    public boolean infeasible() {
        return status == CpSolverStatus.INFEASIBLE;
    }

    public double objective() {
        return solver.objectiveValue();
    }

    /** The proved bound. Without a solution there is none, as a run that is cut short early reports a mere 0. */
    public OptionalDouble bound() {
        return found() ? OptionalDouble.of(solver.bestObjectiveBound()) : OptionalDouble.empty();
    }

    public long value(LinearArgument expression) {
        return solver.value(expression);
    }

    public boolean isTrue(Literal literal) {
        return solver.booleanValue(literal);
    }

    /** How much of the limit was spent, on the limit's own clock. */
    public double seconds() {
        return seconds;
    }
}
