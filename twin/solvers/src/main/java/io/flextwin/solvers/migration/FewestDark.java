package io.flextwin.solvers.migration;

import java.util.BitSet;
import java.util.List;

/**
 * Orders the moves to given targets so that few lightpaths go dark: a greedy feedback vertex set of the dependency
 * graph, peeled from both ends as in Eades, Lin and Smyth (1993). It takes O(n^2).
 */
final class FewestDark {
    private FewestDark() {}

    static List<Itinerary> order(Lightpaths paths, int[] targets) {
        int count = paths.count();
        int[] blockers = new int[count];
        int[] waiters = new int[count];
        for (int p = 0; p < count; p++) {
            for (int q : paths.neighbours(p)) {
                if (paths.clash(p, paths.home(p), q, targets[q])) {
                    waiters[p]++;
                    blockers[q]++;
                }
            }
        }
        Itinerary[] itineraries = new Itinerary[count];
        BitSet open = new BitSet();
        open.set(0, count);
        int front = 1;
        int back = count;
        while (!open.isEmpty()) {
            int p = next(open, blockers, waiters);
            if (blockers[p] > 0 && waiters[p] > 0) {
                itineraries[p] = new Itinerary(targets[p], Itinerary.NOWHERE, 0, count + 1);
            } else {
                int step = blockers[p] == 0 ? front++ : back--;
                itineraries[p] = new Itinerary(targets[p], Itinerary.NOWHERE, step, step);
            }
            open.clear(p);
            for (int q : paths.neighbours(p)) {
                blockers[q] -= paths.clash(p, paths.home(p), q, targets[q]) ? 1 : 0;
                waiters[q] -= paths.clash(q, paths.home(q), p, targets[p]) ? 1 : 0;
            }
        }
        return List.of(itineraries);
    }

    /** One that is on no cycle, or else the one that most cycles are likely to pass through. */
    private static int next(BitSet open, int[] blockers, int[] waiters) {
        int best = open.nextSetBit(0);
        for (int p = best; p >= 0; p = open.nextSetBit(p + 1)) {
            if (blockers[p] == 0 || waiters[p] == 0) {
                return p;
            }
            if (blockers[p] * waiters[p] > blockers[best] * waiters[best]) {
                best = p;
            }
        }
        return best;
    }
}
