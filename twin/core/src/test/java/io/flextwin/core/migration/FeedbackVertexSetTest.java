package io.flextwin.core.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FeedbackVertexSetTest {
    @Test
    void anAcyclicGraphNeedsNone() {
        DependencyGraph graph = new DependencyGraph(3);
        graph.addEdge(0, 1);
        graph.addEdge(1, 2);
        graph.addEdge(0, 2);

        assertThat(FeedbackVertexSet.of(graph).stream()).isEmpty();
    }

    @Test
    void cyclesThatShareAVertexAreBrokenThere() {
        DependencyGraph graph = new DependencyGraph(4);
        for (int petal : List.of(0, 1, 3)) {
            graph.addEdge(2, petal);
            graph.addEdge(petal, 2);
        }

        assertThat(FeedbackVertexSet.of(graph).stream()).containsExactly(2);
    }

    @Property(seed = "1", tries = 300)
    void isAsSmallAsBruteForceFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int size) {
        DependencyGraph graph = random(seed, size, 0.35);
        int least = IntStream.range(0, 1 << size)
                .filter(subset -> isAcyclicWithout(graph, BitSet.valueOf(new long[] {subset})))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();

        BitSet chosen = FeedbackVertexSet.of(graph);

        assertThat(isAcyclicWithout(graph, chosen)).isTrue();
        assertThat(chosen.cardinality()).isEqualTo(least);
    }

    @Property(seed = "1", tries = 20)
    void onALargeGraphEveryVertexChosenIsNeeded(@ForAll long seed) {
        DependencyGraph graph = random(seed, 120, 0.04);

        BitSet chosen = FeedbackVertexSet.of(graph);

        assertThat(isAcyclicWithout(graph, chosen)).isTrue();
        assertThat(chosen.stream()).isNotEmpty().noneMatch(vertex -> {
            BitSet fewer = (BitSet) chosen.clone();
            fewer.clear(vertex);
            return isAcyclicWithout(graph, fewer);
        });
    }

    private static DependencyGraph random(long seed, int size, double density) {
        Random random = new Random(seed);
        DependencyGraph graph = new DependencyGraph(size);
        for (int edge = 0; edge < size * size; edge++) {
            if (edge / size != edge % size && random.nextDouble() < density) {
                graph.addEdge(edge / size, edge % size);
            }
        }
        return graph;
    }

    private static boolean isAcyclicWithout(DependencyGraph graph, BitSet removed) {
        BitSet gone = (BitSet) removed.clone();
        for (int before = -1; before != gone.cardinality(); ) {
            before = gone.cardinality();
            graph.vertices().stream()
                    .filter(vertex -> Arrays.stream(graph.successorsOf(vertex)).allMatch(gone::get))
                    .forEach(gone::set);
        }
        return gone.cardinality() == graph.size();
    }
}
