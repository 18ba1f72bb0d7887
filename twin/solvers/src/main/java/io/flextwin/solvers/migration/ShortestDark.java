package io.flextwin.solvers.migration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders the moves to given targets with the least sum of disruption periods, exactly, in O(n^3).
 *
 * <p>The task is to minimize Σ (arrive - leave), where arrive(p) ≥ leave(p), and arrive(q) ≥ leave(p) + 1 if q takes
 * slots of p. That is the dual of an assignment problem, so the steps are the potentials of Kuhn's Hungarian method.
 */
final class ShortestDark {
    private static final int FORBIDDEN = 1 << 24;
    private static final int NONE = -1;

    private final Lightpaths paths;
    private final int[] targets;
    private final int[] leave;
    private final int[] arrive;
    /** For each arrival, the departure that it is assigned to. */
    private final int[] mates;

    private ShortestDark(Lightpaths paths, int[] targets) {
        this.paths = paths;
        this.targets = targets;
        leave = new int[targets.length];
        arrive = new int[targets.length];
        mates = new int[targets.length];
        // All dark for one step is always feasible.
        Arrays.fill(arrive, 1);
        Arrays.fill(mates, NONE);
    }

    static List<Itinerary> order(Lightpaths paths, int[] targets) {
        ShortestDark method = new ShortestDark(paths, targets);
        IntStream.range(0, paths.count()).forEach(method::assign);
        return IntStream.range(0, paths.count())
                .mapToObj(p -> new Itinerary(targets[p], Itinerary.NOWHERE, method.leave[p], method.arrive[p]))
                .toList();
    }

    /** Finds the path of least slack from a departure to an unassigned arrival, and assigns along it. */
    private void assign(int root) {
        int count = targets.length;
        int[] distance = new int[count];
        int[] previous = new int[count];
        boolean[] settled = new boolean[count];
        Arrays.fill(distance, FORBIDDEN);
        int last = NONE;
        int reached = 0;
        for (int p = root; p != NONE; p = mates[last]) {
            if (reached + arrive[p] - leave[p] < distance[p]) {
                distance[p] = reached + arrive[p] - leave[p];
                previous[p] = last;
            }
            for (int q : paths.neighbours(p)) {
                int through = reached + arrive[q] - leave[p] - 1;
                if (through < distance[q] && paths.clash(p, paths.home(p), q, targets[q])) {
                    distance[q] = through;
                    previous[q] = last;
                }
            }
            reached = FORBIDDEN;
            for (int q = 0; q < count; q++) {
                if (!settled[q] && distance[q] < reached) {
                    reached = distance[q];
                    last = q;
                }
            }
            settled[last] = true;
        }
        leave[root] += reached;
        for (int q = 0; q < count; q++) {
            if (settled[q] && q != last) {
                arrive[q] += reached - distance[q];
                leave[mates[q]] += reached - distance[q];
            }
        }
        for (int q = last; q != NONE; q = previous[q]) {
            mates[q] = previous[q] == NONE ? root : mates[previous[q]];
        }
    }
}
