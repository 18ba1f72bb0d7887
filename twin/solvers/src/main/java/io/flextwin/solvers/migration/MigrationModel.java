package io.flextwin.solvers.migration;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.flextwin.solvers.Answer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The whole integer program: a {@link TargetModel}, and the order of the moves under constraints C3 and C4 or C4-d.
 * Enforcement literals stand for the paper's big M. The lightpaths that may park also get a place for the meantime.
 */
final class MigrationModel {
    private final HintedModel model = new HintedModel();
    private final Lightpaths paths;
    private final TargetModel targets;
    private final IntVar[] leave;
    private final IntVar[] arrive;
    private final Map<Integer, Park> parks = new TreeMap<>();

    private record Park(BoolVar used, IntVar first) {}

    /**
     * Builds the program.
     *
     * @param starts the first slots that each lightpath may end on
     * @param hint a tight solution within these choices
     */
    MigrationModel(Lightpaths paths, Goal goal, Penalty penalty, int[][] starts, BitSet mayPark, List<Itinerary> hint) {
        this.paths = paths;
        targets = new TargetModel(model, paths, goal, starts, Itinerary.targetsOf(hint));
        leave = new IntVar[paths.count()];
        arrive = new IntVar[paths.count()];
        // A chain of handovers passes each place that is given up at most once.
        int lastStep = paths.count() + 2 * mayPark.cardinality();
        for (int p = 0; p < paths.count(); p++) {
            leave[p] = model.integer(0, lastStep, hint.get(p).leave());
            arrive[p] = model.integer(0, lastStep, hint.get(p).arrive());
            if (mayPark.get(p)) {
                offerPark(p, hint.get(p));
            }
            chargeDarkness(p, penalty, hint.get(p), lastStep);
        }
        for (int p = 0; p < paths.count(); p++) {
            for (int q : paths.neighbours(p)) {
                handOver(p, q);
                keepParkClear(p, q);
            }
        }
    }

    CpModel program() {
        return model.minimizing();
    }

    List<Itinerary> solutionOf(Answer answer) {
        List<Itinerary> solution = new ArrayList<>();
        for (int p = 0; p < paths.count(); p++) {
            Park park = parks.get(p);
            solution.add(new Itinerary(
                    (int) answer.value(targets.target(p)),
                    park != null && answer.isTrue(park.used()) ? (int) answer.value(park.first()) : Itinerary.NOWHERE,
                    (int) answer.value(leave[p]),
                    (int) answer.value(arrive[p])));
        }
        return solution;
    }

    private void chargeDarkness(int p, Penalty penalty, Itinerary hint, int lastStep) {
        CpModel cp = model.cp();
        cp.addLessOrEqual(leave[p], arrive[p]);
        if (penalty == Penalty.COUNT) {
            BoolVar dark = model.bool(hint.darkSteps() > 0);
            cp.addLessOrEqual(arrive[p], leave[p]).onlyEnforceIf(dark.not());
            model.charge(dark, 1);
        } else {
            IntVar period = model.integer(0, lastStep, hint.darkSteps());
            Park park = parks.get(p);
            cp.addLessOrEqual(arrive[p], LinearExpr.sum(new IntVar[] {leave[p], period}))
                    .onlyEnforceIf(
                            park == null
                                    ? new Literal[0]
                                    : new Literal[] {park.used().not()});
            model.charge(period, 1);
        }
    }

    /** If q ends on present slots of p, it arrives after p has left. */
    private void handOver(int p, int q) {
        List<BoolVar> displacing = targets.displacing(p, q);
        if (!displacing.isEmpty()) {
            BoolVar arc = model.bool(displacing.stream().anyMatch(choice -> model.hintOf(choice) == 1));
            List<Literal> cases = new ArrayList<>(displacing);
            cases.add(arc.not());
            model.cp().addExactlyOne(cases);
            model.cp().addLessThan(leave[p], arrive[q]).onlyEnforceIf(arc);
        }
    }

    private void offerPark(int p, Itinerary hint) {
        Park park = new Park(
                model.bool(hint.parks()), model.oneOf(paths.starts(p), hint.parks() ? hint.park() : paths.home(p)));
        parks.put(p, park);
        CpModel cp = model.cp();
        cp.addLessThan(leave[p], arrive[p]).onlyEnforceIf(park.used());
        cp.addDifferent(park.first(), targets.target(p)).onlyEnforceIf(park.used());
        cp.addDifferent(park.first(), paths.home(p)).onlyEnforceIf(park.used());
        cp.addEquality(park.first(), paths.home(p)).onlyEnforceIf(park.used().not());
    }

    /** The park of p is apart, in slots or in time, from where q starts, ends and parks. */
    private void keepParkClear(int p, int q) {
        Park park = parks.get(p);
        if (park == null) {
            return;
        }
        IntVar home = model.integer(paths.home(q), paths.home(q), paths.home(q));
        IntVar target = targets.target(q);
        IntVar first = park.first();
        model.requireAny(
                List.of(park.used()), under(p, first, home), under(q, home, first), before(leave[q], leave[p]));
        model.requireAny(
                List.of(park.used()), under(p, first, target), under(q, target, first), before(arrive[p], arrive[q]));
        Park other = parks.get(q);
        if (other != null && p < q) {
            model.requireAny(
                    List.of(park.used(), other.used()),
                    under(p, first, other.first()),
                    under(q, other.first(), first),
                    before(arrive[p], leave[q]),
                    before(arrive[q], leave[p]));
        }
    }

    private HintedModel.Below under(int p, IntVar firstOfP, IntVar firstOfOther) {
        return new HintedModel.Below(firstOfP, paths.width(p), firstOfOther);
    }

    private static HintedModel.Below before(IntVar earlier, IntVar later) {
        return new HintedModel.Below(earlier, 1, later);
    }
}
