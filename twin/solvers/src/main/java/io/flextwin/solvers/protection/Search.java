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
    private static final double LAST_SHARE = 0.1;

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
        Answer best = start == null ? anySolution() : complete(start);
        Answer answer = minimize(model.highest(), best, deadline.share(breakTies && best != null ? FIRST_SHARE : 1));
        if (answer.infeasible()) {
            return new Outcome(null, 0, most + 1);
        }
        int bound = (int) Math.max(least, Math.ceil(answer.bound().orElse(0) - 1e-6));
        best = better(model.highest(), answer, best);
        if (best == null) {
            return new Outcome(null, 0, bound);
        }
        if (breakTies) {
            best = breakTie(model.highest(), model.reserved(), best, deadline.share(FIRST_SHARE));
            double brief = Math.min(deadline.left(), LAST_SHARE * deadline.seconds());
            best = breakTie(model.reserved(), model.widths(), best, Deadline.in(brief));
        }
        return new Outcome(model.read(best), (int) best.value(model.highest()), bound);
    }

    private Answer breakTie(LinearExpr settled, LinearExpr next, Answer best, Deadline until) {
        cp.addLessOrEqual(settled, best.value(settled));
        Answer answer = until.left() == 0 ? best : minimize(next, best, until);
        return answer.found() && answer.value(next) <= best.value(next) ? answer : best;
    }

    private static @Nullable Answer better(LinearExpr objective, Answer answer, @Nullable Answer known) {
        return answer.found() && (known == null || answer.value(objective) <= known.value(objective)) ? answer : known;
    }

    /** Without an objective the whole band is free, and a solution comes far sooner. */
    private @Nullable Answer anySolution() {
        Answer answer = deadline.share(0.25).run().solve(cp, Search::lean);
        return answer.found() ? answer : null;
    }

    /** CP-SAT is sure to use only a hint that sets every variable, so it first works out the rest of this one. */
    private @Nullable Answer complete(Design start) {
        model.hint(start);
        cp.minimize(model.highest());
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
