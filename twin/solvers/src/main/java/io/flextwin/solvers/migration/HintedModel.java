package io.flextwin.solvers.migration;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.flextwin.solvers.CpSatRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model in which no variable can be made without its value in the starting solution, so that the hint is whole. */
final class HintedModel {
    private final CpModel model = CpSatRun.newModel();
    private final Map<Integer, Long> hints = new HashMap<>();
    private final LinearExprBuilder objective = LinearExpr.newBuilder();

    /** That {@code low + distance <= high}. */
    record Below(IntVar low, int distance, IntVar high) {}

    CpModel cp() {
        return model;
    }

    BoolVar bool(boolean hint) {
        BoolVar variable = model.newBoolVar("");
        hint(variable, hint ? 1 : 0);
        return variable;
    }

    IntVar integer(int least, int most, int hint) {
        return hint(model.newIntVar(least, most, ""), hint);
    }

    IntVar oneOf(int[] values, int hint) {
        Domain domain = Domain.fromValues(Arrays.stream(values).asLongStream().toArray());
        return hint(model.newIntVarFromDomain(domain, ""), hint);
    }

    private IntVar hint(IntVar variable, long value) {
        model.addHint(variable, value);
        hints.put(variable.getIndex(), value);
        return variable;
    }

    long hintOf(IntVar variable) {
        return hints.getOrDefault(variable.getIndex(), 0L);
    }

    /** A literal that enforces the relation. */
    Literal enforcing(Below below) {
        BoolVar holds = bool(hintOf(below.low()) + below.distance() <= hintOf(below.high()));
        model.addLessOrEqual(LinearExpr.affine(below.low(), 1, below.distance()), below.high())
                .onlyEnforceIf(holds);
        return holds;
    }

    /** If all the conditions hold, so must one of the relations. */
    void requireAny(List<BoolVar> conditions, Below... relations) {
        List<Literal> clause = new ArrayList<>();
        conditions.forEach(condition -> clause.add(condition.not()));
        Arrays.stream(relations).forEach(relation -> clause.add(enforcing(relation)));
        model.addBoolOr(clause);
    }

    void charge(IntVar variable, long weight) {
        objective.addTerm(variable, weight);
    }

    CpModel minimizing() {
        model.minimize(objective);
        return model;
    }
}
