package io.flextwin.solvers.migration;

import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * The solution that the solver starts from: simulated annealing over ruin-and-recreate moves (Schrimpf, Schneider,
 * Stamm-Wilbrandt and Dueck, 2000). It first compacts the spectrum, then seeks a layout as compact that disrupts less.
 * Its moves are counted, in proportion to the time limit; the seed is fixed.
 */
final class Annealing {
    private static final double MOVES_A_SECOND = 40_000;
    /** Few lightpaths have few layouts, so the moves are also at most this times the square of their number. */
    private static final double MOVES_A_PAIR = 150;
    /** Ordering the moves takes about n^2 operations, of which the second phase may do so many. */
    private static final double ORDERING_A_SECOND = 3e6;
    /** How many times as much work it is to order with parks. */
    private static final double PARKING_EFFORT = 4;

    private static final double COMPACTING_SHARE = 0.85;
    private static final double COOLING = 8;
    private static final double COLD = 0.3;
    private static final int MOVES_BETWEEN_CLOCKS = 64;

    private final Lightpaths paths;
    private final Goal goal;
    private final Penalty penalty;
    private final Budget budget;
    private final Random random = new Random(1);
    private final double moves;

    Annealing(Lightpaths paths, Goal goal, Penalty penalty, Budget budget) {
        this.paths = paths;
        this.goal = goal;
        this.penalty = penalty;
        this.budget = budget;
        moves = Math.min(MOVES_A_SECOND * budget.seconds(), MOVES_A_PAIR * paths.count() * paths.count());
    }

    /** Takes at most a share of the limit. */
    List<Itinerary> solution(double until) {
        return calm(compact(COMPACTING_SHARE * until), until);
    }

    /** Seeks targets as compact as these that disrupt less, until a share of the limit is gone at the latest. */
    List<Itinerary> calm(int[] targets, double until) {
        return calm(targets, until, 1, this::order);
    }

    /** The same where lightpaths may park, which favours other targets. */
    List<Itinerary> calmWithParks(int[] targets, double until) {
        return calm(targets, until, PARKING_EFFORT, tried -> Parking.order(paths, tried));
    }

    private int[] compact(double until) {
        Layout layout = new Layout(paths, goal, paths.homes(), random);
        int[] best = layout.targets();
        long least = layout.value();
        // A hole costs its height, so its scale is the band's. A mark moves by a lightpath's width.
        double hot = Math.max(1, goal == Goal.HOLES ? paths.obstacles().slots() / 2.0 : 4);
        double cold = Math.max(COLD, hot / COOLING);
        double temperature = hot;
        for (long move = 0; move < moves; move++) {
            if (move % MOVES_BETWEEN_CLOCKS == 0) {
                double progress = Math.max((double) move / moves, budget.spent() / until);
                if (progress >= 1) {
                    break;
                }
                temperature = hot * StrictMath.pow(cold / hot, progress);
            }
            long before = layout.value();
            if (layout.shake() && !accepts(layout.value() - before, temperature)) {
                layout.undo();
            }
            if (layout.value() < least) {
                least = layout.value();
                best = layout.targets();
            }
        }
        return best;
    }

    private List<Itinerary> calm(
            int[] compact, double until, double effort, Function<int[], List<Itinerary>> ordering) {
        Layout layout = new Layout(paths, goal, compact, random);
        List<Itinerary> best = ordering.apply(compact);
        long current = cost(layout, best);
        long least = current;
        double orderings = ORDERING_A_SECOND * budget.seconds() / effort / Math.max(1, paths.count() * paths.count());
        for (long move = 0; move < moves / 4 && orderings > 0 && budget.spent() < until; move++) {
            long before = layout.value();
            if (!layout.shake()) {
                continue;
            }
            if (layout.value() > before) {
                layout.undo();
                continue;
            }
            orderings--;
            List<Itinerary> order = ordering.apply(layout.targets());
            long cost = cost(layout, order);
            if (accepts(cost - current, COLD)) {
                current = cost;
            } else {
                layout.undo();
            }
            if (current < least) {
                least = current;
                best = order;
            }
        }
        return best;
    }

    private boolean accepts(long rise, double temperature) {
        return rise <= 0 || random.nextDouble() < StrictMath.exp((double) -rise / temperature);
    }

    private long cost(Layout layout, List<Itinerary> order) {
        int disruption = order.stream()
                .mapToInt(own -> penalty == Penalty.COUNT ? Math.min(1, own.darkSteps()) : own.darkSteps())
                .sum();
        return Search.SCALE * layout.value() + disruption;
    }

    private List<Itinerary> order(int[] targets) {
        return penalty == Penalty.COUNT ? FewestDark.order(paths, targets) : ShortestDark.order(paths, targets);
    }
}
