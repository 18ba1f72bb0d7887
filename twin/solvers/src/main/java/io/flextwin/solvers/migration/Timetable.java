package io.flextwin.solvers.migration;

import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns a solution into steps. It keeps the solution's order wherever two lightpaths use the same slots, and starts all
 * else as early as it can; then it suspends as late and resumes as early as possible. Nothing is dark that was not,
 * and where periods count, none grows. Longest paths by Bellman and Ford take O(n m) for m dependencies.
 */
final class Timetable {
    private Timetable() {}

    /** Event {@code later} is at least {@code lag} steps after {@code earlier}. */
    private record Precedence(int earlier, int later, int lag) {}

    static List<Itinerary> tighten(Lightpaths paths, List<Itinerary> solution, Penalty penalty) {
        List<Precedence> handovers = handovers(paths, solution);
        List<Precedence> all = new ArrayList<>(handovers);
        for (int p = 0; p < paths.count(); p++) {
            Itinerary own = solution.get(p);
            all.add(new Precedence(leaving(p), arriving(p), own.parks() ? 1 : 0));
            if (!own.parks() && (penalty == Penalty.PERIODS || own.darkSteps() == 0)) {
                all.add(new Precedence(arriving(p), leaving(p), -own.darkSteps()));
            }
        }
        int[] steps = earliest(all, 2 * paths.count());
        int[] latest = new int[steps.length];
        Arrays.fill(latest, Integer.MAX_VALUE);
        handovers.forEach(handover ->
                latest[handover.earlier()] = Math.min(latest[handover.earlier()], steps[handover.later()] - 1));
        List<Itinerary> tight = new ArrayList<>();
        for (int p = 0; p < paths.count(); p++) {
            Itinerary own = solution.get(p);
            int arrive = steps[arriving(p)];
            int leave = own.parks() ? steps[leaving(p)] : Math.min(arrive, latest[leaving(p)]);
            tight.add(new Itinerary(own.target(), own.park(), leave, arrive));
        }
        return tight;
    }

    /** Who must have left some slots before whom may take them. */
    private static List<Precedence> handovers(Lightpaths paths, List<Itinerary> solution) {
        List<Precedence> handovers = new ArrayList<>();
        for (int p = 0; p < paths.count(); p++) {
            Itinerary giver = solution.get(p);
            for (int q : paths.neighbours(p)) {
                Itinerary taker = solution.get(q);
                if (paths.clash(p, paths.home(p), q, taker.target())) {
                    handovers.add(new Precedence(leaving(p), arriving(q), 1));
                }
                if (taker.parks() && paths.clash(p, paths.home(p), q, taker.park())) {
                    handovers.add(new Precedence(leaving(p), leaving(q), 1));
                }
                if (giver.parks() && paths.clash(p, giver.park(), q, taker.target())) {
                    handovers.add(new Precedence(arriving(p), arriving(q), 1));
                }
                if (giver.parks()
                        && taker.parks()
                        && giver.arrive() < taker.leave()
                        && paths.clash(p, giver.park(), q, taker.park())) {
                    handovers.add(new Precedence(arriving(p), leaving(q), 1));
                }
            }
        }
        return handovers;
    }

    private static int[] earliest(List<Precedence> precedences, int events) {
        int[] steps = new int[events];
        for (int round = 0; round <= events; round++) {
            boolean changed = false;
            for (Precedence precedence : precedences) {
                int least = steps[precedence.earlier()] + precedence.lag();
                if (steps[precedence.later()] < least) {
                    steps[precedence.later()] = least;
                    changed = true;
                }
            }
            if (!changed) {
                return steps;
            }
        }
        throw new IllegalStateException("the solution's moves wait for each other in a cycle");
    }

    private static int leaving(int p) {
        return 2 * p;
    }

    private static int arriving(int p) {
        return 2 * p + 1;
    }

    static List<List<Move>> steps(Lightpaths paths, List<Itinerary> solution) {
        Map<Integer, List<Move>> steps = new TreeMap<>();
        for (int p = 0; p < paths.count(); p++) {
            Itinerary own = solution.get(p);
            String id = paths.id(p);
            Placement home = paths.at(p, paths.home(p));
            Placement target = paths.at(p, own.target());
            if (own.parks()) {
                Placement park = paths.at(p, own.park());
                add(steps, own.leave(), new Move(id, Move.Kind.PARK, home, park));
                add(steps, own.arrive(), new Move(id, Move.Kind.MOVE, park, target));
            } else if (own.darkSteps() > 0) {
                add(steps, own.leave(), new Move(id, Move.Kind.SUSPEND, home, target));
                add(steps, own.arrive(), new Move(id, Move.Kind.RESUME, home, target));
            } else if (!target.equals(home)) {
                add(steps, own.arrive(), new Move(id, Move.Kind.MOVE, home, target));
            }
        }
        return steps.values().stream().map(List::copyOf).toList();
    }

    private static void add(Map<Integer, List<Move>> steps, int step, Move move) {
        steps.computeIfAbsent(step, unused -> new ArrayList<>()).add(move);
    }
}
