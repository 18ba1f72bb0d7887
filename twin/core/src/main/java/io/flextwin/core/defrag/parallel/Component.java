package io.flextwin.core.defrag.parallel;

import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One component of the conflict graph, as a packing problem: at most one channel for each connection (equation 12),
 * and at most one on each cell (equation 13). Channels are known by their place in {@link #channels()}.
 *
 * <p>A cell is one slot of one fibre. Only those are kept that two connections could cover and on which some channel
 * starts, since of two blocks that overlap one holds the other's start. They are numbered fibre by fibre, so a channel
 * covers one run of cells on each hop.
 */
public final class Component {
    private final List<Channel> channels;
    private final int[] firstChannels;
    private final int[] owners;
    private final int[] weights;
    private final int[][] runs;
    private final int cells;

    /** {@code contested} has the bit {@code fibre * slots + slot} set where two connections' channels meet. */
    Component(List<List<Channel>> byConnection, BitSet contested, int slots) {
        channels = byConnection.stream().flatMap(List::stream).toList();
        weights = channels.stream().mapToInt(Channel::weight).toArray();
        owners = new int[channels.size()];
        firstChannels = new int[byConnection.size() + 1];
        for (int connection = 0; connection < byConnection.size(); connection++) {
            firstChannels[connection + 1] =
                    firstChannels[connection] + byConnection.get(connection).size();
            Arrays.fill(owners, firstChannels[connection], firstChannels[connection + 1], connection);
        }
        BitSet kept = new BitSet();
        runs = new int[channels.size()][];
        for (int channel = 0; channel < runs.length; channel++) {
            Placement block = channels.get(channel).placement();
            runs[channel] = new int[2 * block.route().hops()];
            for (int hop = 0; hop < block.route().hops(); hop++) {
                int first = block.route().fibre(hop) * slots + block.firstSlot();
                kept.set(first);
                runs[channel][2 * hop] = first;
                runs[channel][2 * hop + 1] = first + block.slots();
            }
        }
        kept.and(contested);
        int[] numbered = kept.stream().toArray();
        cells = numbered.length;
        for (int[] ends : runs) {
            Arrays.setAll(ends, end -> countBelow(numbered, ends[end]));
        }
    }

    private static int countBelow(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }

    /** Connection by connection, and lowest first. */
    public List<Channel> channels() {
        return channels;
    }

    /** Sets of channels of which at most one can be taken. Any two channels that conflict are together in one. */
    public List<BitSet> cliques() {
        List<BitSet> cliques = new ArrayList<>();
        IntStream.range(0, cells + connections()).forEach(clique -> cliques.add(new BitSet()));
        for (int channel = 0; channel < runs.length; channel++) {
            cliques.get(cells + owners[channel]).set(channel);
            for (int run = 0; run < runs[channel].length; run += 2) {
                for (int cell = runs[channel][run]; cell < runs[channel][run + 1]; cell++) {
                    cliques.get(cell).set(channel);
                }
            }
        }
        return cliques;
    }

    int connections() {
        return firstChannels.length - 1;
    }

    int cells() {
        return cells;
    }

    /** A connection's channels run from its first up to the next connection's first. */
    int firstChannelOf(int connection) {
        return firstChannels[connection];
    }

    int ownerOf(int channel) {
        return owners[channel];
    }

    int weightOf(int channel) {
        return weights[channel];
    }

    /** For each hop the first cell and the one after the last. Not a copy, since inner loops read it. */
    int[] runsOf(int channel) {
        return runs[channel];
    }
}
