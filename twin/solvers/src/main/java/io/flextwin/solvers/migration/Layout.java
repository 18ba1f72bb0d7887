package io.flextwin.solvers.migration;

import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/** Targets under local search: a few lightpaths are lifted and put back where they cost least, and that can be undone. */
final class Layout {
    private static final int MOST_LIFTED = 20;
    /** How often a place is overlooked, so that greed does not always rebuild the same layout. */
    private static final double BLINK = 0.1;

    private final Lightpaths paths;
    private final Goal goal;
    private final Random random;
    private final int[] targets;
    private final BitSet[] used;
    private final BitSet along = new BitSet();
    private final int[] lifted = new int[MOST_LIFTED];
    private final int[] former = new int[MOST_LIFTED];
    private int liftedCount;
    private int placedCount;
    private long value;

    Layout(Lightpaths paths, Goal goal, int[] targets, Random random) {
        this.paths = paths;
        this.goal = goal;
        this.random = random;
        this.targets = targets.clone();
        SpectrumView spectrum = paths.spectrumWith(targets);
        used = IntStream.range(0, spectrum.fibres()).mapToObj(spectrum::used).toArray(BitSet[]::new);
        value = goal.of(spectrum);
    }

    long value() {
        return value;
    }

    int[] targets() {
        return targets.clone();
    }

    /** Makes a random change, and says whether there is one to keep or {@link #undo()}. */
    boolean shake() {
        liftAround(random.nextInt(paths.count()), Math.min(MOST_LIFTED, paths.count()));
        boolean firstFit = random.nextBoolean();
        boolean changed = false;
        for (placedCount = 0; placedCount < liftedCount; placedCount++) {
            int first = placeFor(lifted[placedCount], firstFit);
            if (first == Itinerary.NOWHERE) {
                undo();
                return false;
            }
            put(lifted[placedCount], first);
            changed |= first != former[placedCount];
        }
        return changed;
    }

    void undo() {
        for (int index = 0; index < placedCount; index++) {
            lift(lifted[index]);
        }
        for (int index = 0; index < liftedCount; index++) {
            put(lifted[index], former[index]);
        }
    }

    /** Lifts a lightpath and some that are linked to it by shared fibres, in a random order. */
    private void liftAround(int seed, int most) {
        int tries = random.nextInt(most);
        lifted[0] = seed;
        liftedCount = 1;
        for (int attempt = 0; attempt < tries && paths.neighbours(seed).length > 0; attempt++) {
            int[] neighbours = paths.neighbours(lifted[random.nextInt(liftedCount)]);
            int p = neighbours[random.nextInt(neighbours.length)];
            if (!isLifted(p)) {
                int place = random.nextInt(liftedCount + 1);
                lifted[liftedCount++] = lifted[place];
                lifted[place] = p;
            }
        }
        for (int index = 0; index < liftedCount; index++) {
            former[index] = targets[lifted[index]];
            lift(lifted[index]);
        }
    }

    private boolean isLifted(int p) {
        for (int index = 0; index < liftedCount; index++) {
            if (lifted[index] == p) {
                return true;
            }
        }
        return false;
    }

    /** The lowest place, or the cheapest among the ends of the gaps and home, which wins ties as it needs no move. */
    private int placeFor(int p, boolean firstFit) {
        Route route = paths.route(p);
        along.clear();
        for (int hop = 0; hop < route.hops(); hop++) {
            along.or(used[route.fibre(hop)]);
        }
        int slots = paths.obstacles().slots();
        along.set(slots);
        int best = Itinerary.NOWHERE;
        int least = Integer.MAX_VALUE;
        for (int low = along.nextClearBit(0); low < slots; low = along.nextClearBit(along.nextSetBit(low))) {
            int high = along.nextSetBit(low) - paths.width(p);
            if (high < low) {
                continue;
            }
            if (firstFit) {
                return low;
            }
            int home = paths.home(p);
            for (int first : new int[] {low, high, home >= low && home <= high ? home : low}) {
                int cost = 2 * growth(p, first) - (first == home ? 1 : 0);
                if (cost < least && (best == Itinerary.NOWHERE || random.nextDouble() >= BLINK)) {
                    least = cost;
                    best = first;
                }
            }
        }
        return best;
    }

    private int growth(int p, int first) {
        Route route = paths.route(p);
        int growth = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            growth += goal.growth(used[route.fibre(hop)], first, first + paths.width(p));
        }
        return growth;
    }

    private void put(int p, int first) {
        value += growth(p, first);
        targets[p] = first;
        flip(p);
    }

    private void lift(int p) {
        flip(p);
        value -= growth(p, targets[p]);
    }

    private void flip(int p) {
        Route route = paths.route(p);
        for (int hop = 0; hop < route.hops(); hop++) {
            used[route.fibre(hop)].flip(targets[p], targets[p] + paths.width(p));
        }
    }
}
