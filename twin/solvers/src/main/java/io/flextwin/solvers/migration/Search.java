package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.migration.Move;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.Quality;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The best solution and the best bound so far for one snapshot. It starts from doing nothing, and never gets worse. */
final class Search {
    /** 1 / α, by which the objective is multiplied to make it whole. */
    static final long SCALE = 100;

    /** With more variables x than this, CP-SAT would spend the limit on reading the model. */
    private static final double CHOICES_A_SECOND = 400;

    private static final double LEAST_CHOICES = 4_000;
    /** Each lightpath that may park adds some ten constraints for each of its neighbours. */
    private static final int MOST_PARKS = 100;

    private final Lightpaths paths;
    private final Goal goal;
    private final Penalty penalty;
    private final Budget budget;
    private List<Itinerary> best;
    private long cost;
    private long bound;

    Search(Lightpaths paths, Goal goal, Penalty penalty, Budget budget) {
        this.paths = paths;
        this.goal = goal;
        this.penalty = penalty;
        this.budget = budget;
        best = Arrays.stream(paths.homes())
                .mapToObj(home -> new Itinerary(home, Itinerary.NOWHERE, 0, 0))
                .toList();
        cost = costOf(best);
        bound = goal == Goal.HOLES
                ? 0
                : SCALE
                        * IntStream.range(0, paths.obstacles().fibres())
                                .mapToLong(paths::leastMark)
                                .sum();
        if (paths.count() == 0) {
            bound = cost;
        }
    }

    int[] targets() {
        return Itinerary.targetsOf(best);
    }

    boolean isOptimal() {
        return cost == bound;
    }

    void offer(List<Itinerary> solution) {
        List<Itinerary> tight = Timetable.tighten(paths, solution, penalty);
        long offered = costOf(tight);
        if (offered < cost) {
            best = tight;
            cost = offered;
        }
    }

    /** Lets the solver reorder the moves to the best targets, until a share of the limit is gone. */
    void reorder(boolean parking, double until) {
        if (cost > SCALE * goal.of(paths.spectrumWith(targets()))) {
            solve(1, parking, until);
        }
    }

    /** Lets the solver choose the targets too: any, or in a large snapshot those near the best. */
    void retarget(boolean parking, double until) {
        solve(choicesEach(), parking, until);
    }

    /** Whether the solver can be given every choice of target. If not, the time is better spent on the heuristic. */
    boolean fitsTheSolver() {
        return IntStream.range(0, paths.count()).allMatch(p -> paths.starts(p).length <= choicesEach());
    }

    private int choicesEach() {
        int choices = (int) Math.max(LEAST_CHOICES, CHOICES_A_SECOND * budget.seconds());
        return Math.max(1, choices / Math.max(1, paths.count()));
    }

    /** Weakens the bound to one that holds with parking, which saves at most n: no targets need more periods. */
    void allowParking() {
        long leastGoal = Math.floorDiv(bound - paths.count() + SCALE - 1, SCALE);
        bound = SCALE * Math.max(0, leastGoal);
    }

    private void solve(int choicesEach, boolean parking, double until) {
        if (isOptimal() || budget.spent() >= until) {
            return;
        }
        int[][] starts = IntStream.range(0, paths.count())
                .mapToObj(p -> nearest(p, choicesEach))
                .toArray(int[][]::new);
        BitSet mayPark = parking ? parkers() : new BitSet();
        MigrationModel model = new MigrationModel(paths, goal, penalty, starts, mayPark, best);
        if (budget.spent() >= until) {
            return;
        }
        Answer answer = budget.solve(model.program(), until);
        if (answer.found()) {
            offer(model.solutionOf(answer));
        }
        // What is proved of a narrowed model says nothing of the whole.
        boolean whole = (!parking || mayPark.cardinality() == paths.count())
                && IntStream.range(0, paths.count()).allMatch(p -> starts[p].length == paths.starts(p).length);
        if (whole) {
            answer.bound().ifPresent(proved -> bound = Math.max(bound, Math.round(proved)));
        }
    }

    private int[] nearest(int p, int most) {
        int target = best.get(p).target();
        return Arrays.stream(paths.starts(p))
                .boxed()
                .sorted(Comparator.comparingInt(first -> Math.abs(first - target)))
                .limit(most)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** Those that park already, and up to the limit others, the longest dark first. */
    private BitSet parkers() {
        BitSet parkers = new BitSet();
        IntStream.range(0, paths.count()).filter(p -> best.get(p).parks()).forEach(parkers::set);
        IntStream.range(0, paths.count())
                .filter(p -> !best.get(p).parks())
                .boxed()
                .sorted(Comparator.comparingInt(p -> -best.get(p).darkSteps()))
                .limit(Math.max(0, MOST_PARKS - parkers.cardinality()))
                .forEach(parkers::set);
        return parkers;
    }

    private long costOf(List<Itinerary> solution) {
        return SCALE * goal.of(paths.spectrumWith(Itinerary.targetsOf(solution)))
                + penalty.of(Timetable.steps(paths, solution));
    }

    Proposal proposal() {
        List<List<Move>> steps = Timetable.steps(paths, best);
        Disruption disruption = Disruption.of(steps);
        Map<String, Double> figures =
                new TreeMap<>(new Quality((double) cost / SCALE, (double) bound / SCALE).figures());
        figures.put("disrupted", (double) disruption.lightpaths());
        figures.put("disruptionPeriods", (double) disruption.periods());
        return new Proposal(steps, Collections.unmodifiableMap(figures));
    }
}
