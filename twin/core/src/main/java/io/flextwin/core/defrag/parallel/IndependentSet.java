package io.flextwin.core.defrag.parallel;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.plugin.PluginContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * {@code independent-set}: MIS-pro-Par-DF, a benchmark of Zhang, You and Zhu (2016). It retunes as many connections as
 * it can, however little each comes down.
 *
 * <p>The paper does not say how it finds its maximal independent sets. This takes the channel with the fewest conflicts
 * left, the heaviest among equals, until none remains: O(A^2) for a component of A channels.
 */
public final class IndependentSet implements Planner {
    @Override
    public Proposal plan(Snapshot snapshot) {
        List<Channel> chosen = ConflictGraph.componentsOf(snapshot).stream()
                .flatMap(component -> maximalIn(component).stream())
                .toList();
        return new Proposal(Channel.steps(chosen), Map.of());
    }

    private static List<Channel> maximalIn(Component component) {
        BitSet[] conflicts = conflictsIn(component);
        int[] degrees = Arrays.stream(conflicts).mapToInt(BitSet::cardinality).toArray();
        BitSet left = new BitSet();
        left.set(0, conflicts.length);
        List<Channel> chosen = new ArrayList<>();
        while (!left.isEmpty()) {
            int pick = left.nextSetBit(0);
            for (int channel = pick; channel >= 0; channel = left.nextSetBit(channel + 1)) {
                if (degrees[channel] < degrees[pick]
                        || (degrees[channel] == degrees[pick]
                                && component.weightOf(channel) > component.weightOf(pick))) {
                    pick = channel;
                }
            }
            chosen.add(component.channels().get(pick));
            BitSet struck = conflicts[pick];
            struck.and(left);
            left.andNot(struck);
            struck.stream().forEach(gone -> conflicts[gone].stream().forEach(rival -> degrees[rival]--));
        }
        return chosen;
    }

    /** For each channel, those that taking it rules out, itself among them. */
    private static BitSet[] conflictsIn(Component component) {
        BitSet[] conflicts = new BitSet[component.channels().size()];
        Arrays.setAll(conflicts, channel -> new BitSet());
        for (BitSet clique : component.cliques()) {
            clique.stream().forEach(channel -> conflicts[channel].or(clique));
        }
        return conflicts;
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "independent-set";
        }

        @Override
        public Planner create(PluginContext context) {
            return new IndependentSet();
        }
    }
}
