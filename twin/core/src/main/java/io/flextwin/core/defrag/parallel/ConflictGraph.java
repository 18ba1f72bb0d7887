package io.flextwin.core.defrag.parallel;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Splits the conflict graph of Zhang, You and Zhu (2016), section VI-C, into components that can be solved apart.
 *
 * <p>The edges are never listed. Two connections are joined when their channels cover the same slot of the same fibre,
 * which takes O(n hops slots) where comparing pairs would take the square of the number of channels.
 */
public final class ConflictGraph {
    private static final int NO_ONE = -1;

    private ConflictGraph() {}

    /** The components, by their oldest connection. A connection that has no channel is in none. */
    public static List<Component> componentsOf(Snapshot snapshot) {
        List<List<Channel>> channels = Channel.byConnection(snapshot.movable(), snapshot.spectrum());
        int slots = snapshot.spectrum().slots();
        int[] firstClaimant = new int[snapshot.spectrum().fibres() * slots];
        Arrays.fill(firstClaimant, NO_ONE);
        BitSet contested = new BitSet();
        UnionFind<Integer> joined = new UnionFind<>(Set.of());
        for (int connection = 0; connection < channels.size(); connection++) {
            joined.addElement(connection);
            int lastRival = NO_ONE;
            BitSet cells = cellsUnder(channels.get(connection), slots);
            for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
                if (firstClaimant[cell] == NO_ONE) {
                    firstClaimant[cell] = connection;
                    continue;
                }
                contested.set(cell);
                if (firstClaimant[cell] != lastRival) {
                    lastRival = firstClaimant[cell];
                    joined.union(connection, lastRival);
                }
            }
        }
        Map<Integer, List<List<Channel>>> groups = new LinkedHashMap<>();
        IntStream.range(0, channels.size())
                .forEach(connection -> groups.computeIfAbsent(joined.find(connection), root -> new ArrayList<>())
                        .add(channels.get(connection)));
        return groups.values().stream()
                .map(group -> new Component(group, contested, slots))
                .toList();
    }

    private static BitSet cellsUnder(List<Channel> channels, int slots) {
        BitSet cells = new BitSet();
        for (Channel channel : channels) {
            Placement block = channel.placement();
            for (int hop = 0; hop < block.route().hops(); hop++) {
                int first = block.route().fibre(hop) * slots + block.firstSlot();
                cells.set(first, first + block.slots());
            }
        }
        return cells;
    }
}
