package io.flextwin.solvers.protection;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import io.flextwin.core.protection.Design;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.protection.DesignModel.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a {@link DesignModel} for the highest slot, then for the reserved capacity, then for the slots lit. */
final class Search {
    /**
     * What a search found.
     *
     * @param objective the model's value for the design, if there is one
     * @param bound slots that every solution needs; above what was allowed if there is no solution
     */
    record Outcome(@Nullable Design design, int objective, int bound) {}

    private static final double FIRST_SHARE = 0.8;
    private static final double TIE_SHARE = 0.1;

    private final DesignModel model;
    private final CpModel cp;
    private final Deadline deadline;

    private Search(DesignModel model, Deadline deadline) {
        this.model = model;
        this.deadline = deadline;
        cp = model.cp();
    }

    /** Looks only for designs that use at least {@code least} slots, and no more than {@code start}. */
    static Outcome run(Instance instance, Scope scope, @Nullable Design start, int least, Deadline deadline) {
        if (instance.problem().demands().isEmpty()) {
            return new Outcome(new Design(List.of(), List.of()), 0, 0);
        }
        int most = start == null ? instance.slots() - instance.guard() : start.slotsUsed();
        if (least > most || deadline.left() == 0) {
            return new Outcome(null, 0, least);
        }
        Search search = new Search(new DesignModel(instance, scope, least, most), deadline);
        // A relaxation of the degree is solved for its bound, so its ties do not matter.
        return search.solve(start, least, most, scope != Scope.WITHOUT_DEGREE);
    }

    private Outcome solve(@Nullable Design start, int least, int most, boolean breakTies) {
        cp.minimize(model.highest());
        Answer best = start == null ? null : complete(start);
        Answer answer = minimize(model.highest(), best, deadline.share(breakTies ? FIRST_SHARE : 1));
        if (answer.infeasible()) {
            return new Outcome(null, 0, most + 1);
        }
        int bound = (int) Math.max(least, Math.ceil(answer.bound().orElse(0) - 1e-6));
        best = better(model.highest(), answer, best);
        if (best == null) {
            return new Outcome(null, 0, bound);
        }
        LinearExpr settled = model.highest();
        for (LinearExpr tie : breakTies ? List.of(model.reserved(), model.widths()) : List.<LinearExpr>of()) {
            cp.addLessOrEqual(settled, best.value(settled));
            Deadline brief = Deadline.in(Math.min(deadline.left(), TIE_SHARE * deadline.seconds()));
            Answer tied = brief.left() == 0 ? best : minimize(tie, best, brief);
            if (tied.found() && tied.value(tie) <= best.value(tie)) {
                best = tied;
            }
            settled = tie;
        }
        return new Outcome(model.read(best), (int) best.value(model.highest()), bound);
    }

    private static @Nullable Answer better(LinearExpr objective, Answer answer, @Nullable Answer known) {
        return answer.found() && (known == null || answer.value(objective) <= known.value(objective)) ? answer : known;
    }

    /** CP-SAT is sure to use only a hint that sets every variable, so it first works out the rest of this one. */
    private @Nullable Answer complete(Design start) {
        model.hint(start);
        Answer answer = deadline.share(0.5)
                .run()
                .solve(cp, parameters -> lean(parameters).setFixVariablesToTheirHintedValue(true));
        cp.clearHints();
        return answer.found() ? answer : null;
    }

    private Answer minimize(LinearExpr objective, @Nullable Answer from, Deadline until) {
        cp.clearObjective();
        cp.minimize(objective);
        cp.clearHints();
        if (from != null) {
            for (int index = 0; index < cp.getBuilder().getVariablesCount(); index++) {
                var variable = cp.getIntVarFromProtoIndex(index);
                cp.addHint(variable, from.value(variable));
            }
        }
        return until.run().solve(cp, this::tune);
    }

    private void tune(SatParameters.Builder parameters) {
        lean(parameters);
        if (model.isOpaque()) {
            // Nearly a linear program, so its relaxation is the best guide.
            parameters.setLinearizationLevel(2).setSearchBranching(SatParameters.SearchBranching.LP_SEARCH);
            parameters.setAddLpConstraintsLazily(false).setRootLpIterations(100_000);
        }
    }

    /** On one thread, a full presolve of a large model would take all the time. */
    private static SatParameters.Builder lean(SatParameters.Builder parameters) {
        return parameters.setCpModelProbingLevel(0).setSymmetryLevel(0).setMaxPresolveIterations(1);
    }
}
