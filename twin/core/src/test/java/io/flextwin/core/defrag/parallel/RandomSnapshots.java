package io.flextwin.core.defrag.parallel;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Connections scattered over a line of three links. */
final class RandomSnapshots {
    static final Network LINE = TestNetworks.network("a-b b-c c-d");
    private static final List<String> ROUTES = List.of("ab", "bc", "cd", "abc", "bcd", "abcd");

    private RandomSnapshots() {}

    /** The first connection may not move. */
    static Snapshot of(long seed, int slots, int attempts) {
        Random random = new Random(seed);
        List<Placement> placed = new ArrayList<>();
        for (int attempt = 0; attempt < attempts; attempt++) {
            int width = 1 + random.nextInt(3);
            Placement placement = TestNetworks.place(
                    LINE, ROUTES.get(random.nextInt(ROUTES.size())), random.nextInt(slots - width + 1), width);
            if (placed.stream().noneMatch(placement::overlaps)) {
                placed.add(placement);
            }
        }
        Snapshot all = TestNetworks.snapshot(LINE, slots, placed.toArray(Placement[]::new));
        return new Snapshot(all.spectrum(), all.movable().subList(1, placed.size()));
    }
}
