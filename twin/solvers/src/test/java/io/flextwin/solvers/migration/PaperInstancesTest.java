package io.flextwin.solvers.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperInstancesTest {
    private static final Network RING = Cases.ring(12);

    @Test
    void aSeedGivesTheSameLightpathsOfThePapersWidths() {
        Snapshot snapshot = PaperInstances.draw(RING, 20, 7);

        assertThat(snapshot.movable())
                .hasSize(20)
                .isEqualTo(PaperInstances.draw(RING, 20, 7).movable())
                .isNotEqualTo(PaperInstances.draw(RING, 20, 8).movable())
                .allMatch(connection ->
                        Set.of(2, 4, 8).contains(connection.placement().slots()))
                .allMatch(connection -> connection.placement().route().hops() <= 6);
        assertThat(snapshot.spectrum().slots()).isEqualTo(40);
    }

    @Test
    void theBestLinkedNodesAreEndsFourTimesAsOften() {
        List<Link> links = new ArrayList<>(RING.topology().links());
        links.addAll(List.of(new Link("n2", "n6", 100), new Link("n6", "n10", 100), new Link("n10", "n2", 100)));
        Network network = new Network(new Topology("chords", RING.topology().nodes(), links), false);
        List<String> hubs = PaperInstances.hubs(network);

        long fromHubs = IntStream.range(0, 1000)
                .mapToObj(
                        seed -> PaperInstances.draw(network, 2, seed).movable().get(1))
                .filter(connection ->
                        hubs.contains(connection.placement().route().source()))
                .count();

        assertThat(hubs).containsExactlyInAnyOrder("n2", "n6", "n10");
        // Of the weight 384 of all pairs of different nodes, 204 starts at a hub.
        assertThat(fromHubs).isBetween(480L, 580L);
    }

    @Test
    void moreLightpathsThanFitAreRefused() {
        assertThatThrownBy(() -> PaperInstances.draw(Cases.TRIANGLE, 100, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("of 100 lightpaths fit");
    }
}
