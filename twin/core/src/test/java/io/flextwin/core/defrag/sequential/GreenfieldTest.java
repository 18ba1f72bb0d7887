package io.flextwin.core.defrag.sequential;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GreenfieldTest {
    private final Network triangle = TestNetworks.network("a-b b-c a-c");

    @Test
    void theWidestGoesLowestAndADetourIsKept() {
        assertThat(moves(9, place(triangle, "acb", 7, 1), place(triangle, "acb", 4, 2)))
                .containsExactly("MOVE 1 to slots 0-1 of a > c > b", "MOVE 0 to slots 2-2 of a > c > b");
    }

    @Test
    void aCycleIsBrokenThroughAVacancyOnTheSameRoute() {
        assertThat(moves(4, place(triangle, "ab", 0, 1), place(triangle, "ab", 1, 2)))
                .containsExactly(
                        "PARK 0 to slots 3-3 of a > b", "MOVE 1 to slots 0-1 of a > b", "MOVE 0 to slots 2-2 of a > b");
    }

    @Test
    void aConnectionGoesDarkRatherThanWaitOnAnotherRoute() {
        assertThat(moves(3, place(triangle, "ab", 0, 1), place(triangle, "ab", 1, 2)))
                .anyMatch(move -> move.startsWith("SUSPEND"))
                .allMatch(move -> move.endsWith("of a > b"));
    }

    private List<String> moves(int slots, Placement... placements) {
        Snapshot now = TestNetworks.snapshot(triangle, slots, placements);
        List<List<Move>> steps = Planner.PROVIDERS
                .get("greenfield")
                .create(TestNetworks.context(triangle, slots, Map.of()))
                .plan(now)
                .steps();

        assertThat(Rehearsal.of(steps, triangle, now.spectrum(), now.movable()).usedSlots())
                .isEqualTo(now.spectrum().usedSlots());
        return steps.stream()
                .flatMap(List::stream)
                .map(move -> move.kind() + " " + move.connection() + " to " + move.after())
                .toList();
    }
}
