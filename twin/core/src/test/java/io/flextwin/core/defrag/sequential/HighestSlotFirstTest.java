package io.flextwin.core.defrag.sequential;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.migration.Relocation;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.ShortestFirstFit;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HighestSlotFirstTest {
    private final Network line = TestNetworks.network("a-b b-c");

    @Test
    void takesTheFloorOfTheRatioFromTheTop() {
        Snapshot now = TestNetworks.snapshot(
                line, 12, place(line, "ab", 4, 1), place(line, "ab", 10, 1), place(line, "ab", 7, 1));

        assertThat(moves("fixed-ratio", Map.of("ratio", "0.7"), now)).containsExactly("1 to 0", "2 to 1");
        assertThat(moves("fixed-ratio", Map.of("ratio", "0.3"), now)).isEmpty();
    }

    @Test
    void oneThatLandsWhereItWasDoesNotMove() {
        Snapshot now = TestNetworks.snapshot(line, 12, place(line, "ab", 0, 2), place(line, "bc", 5, 1));

        assertThat(moves("fixed-ratio", Map.of("ratio", "1"), now)).containsExactly("1 to 0");
    }

    @Test
    void oneThatFindsNoPlaceIsPinnedAndThePassRepeated() {
        // Connections 0 and 1 would take slots 0-1 and 2, which leaves 2 no three slots in a row.
        Snapshot now = TestNetworks.snapshot(
                line,
                6,
                place(line, "ab", 4, 2),
                place(line, "abc", 3, 1),
                place(line, "bc", 0, 3),
                place(line, "bc", 4, 1));

        Repacking repacking = Repacking.of(
                List.of(
                        now.movable().get(0),
                        now.movable().get(1),
                        now.movable().get(2)),
                now.spectrum(),
                new ShortestFirstFit(),
                new CandidateRoutes(line, 1, PathOrder.KM));

        assertThat(repacking.relocations())
                .containsExactly(new Relocation(now.movable().get(0), place(line, "ab", 0, 2)));
        assertThat(repacking.spectrum().usedSlots()).isEqualTo(now.spectrum().usedSlots());
    }

    @Test
    void theAdaptiveRatioIsTheLeastThatBringsTheGain() {
        Placement[] placements = IntStream.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 15)
                .mapToObj(slot -> place(line, "ab", slot, 1))
                .toArray(Placement[]::new);

        Proposal proposal = planner("adaptive-ratio", Map.of(), 20).plan(TestNetworks.snapshot(line, 20, placements));

        // Free blocks of 6 and 4 become one of 10; the three other fibres have one of 20.
        assertThat(proposal.figures())
                .isEqualTo(
                        Map.of("ratio", 0.1, "etaBefore", (21 + 10 + 3 * 210) / 4.0, "etaAfter", (55 + 3 * 210) / 4.0));
    }

    private List<String> moves(String name, Map<String, String> parameters, Snapshot now) {
        return planner(name, parameters, now.spectrum().slots()).plan(now).steps().stream()
                .flatMap(List::stream)
                .map(move -> move.connection() + " to " + move.after().firstSlot())
                .toList();
    }

    private Planner planner(String name, Map<String, String> parameters, int slots) {
        return Planner.PROVIDERS.get(name).create(TestNetworks.context(line, slots, parameters));
    }
}
