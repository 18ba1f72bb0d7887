package io.flextwin.core.migration;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Connections are one slot wide on one link, so a case is their slots before and after. */
class SequencerTest {
    private final Network network = TestNetworks.network("a-b");

    @Test
    void independentMovesShareOneStep() {
        assertThat(order(4, true, new int[] {2, 3}, new int[] {0, 1})).containsExactly("[MOVE 0 to 0, MOVE 1 to 1]");
    }

    @Test
    void aChainMovesFromItsHead() {
        assertThat(order(3, true, new int[] {2, 1}, new int[] {1, 0}))
                .containsExactly("[MOVE 1 to 0]", "[MOVE 0 to 1]");
    }

    @Test
    void aSwapGoesThroughAVacancyClearOfAllOldAndTargetSlots() {
        assertThat(order(5, true, new int[] {0, 1, 3}, new int[] {1, 0, 2}))
                .containsExactly("[PARK 1 to 4, MOVE 2 to 2]", "[MOVE 0 to 1]", "[MOVE 1 to 0]");
    }

    @Test
    void aSwapGoesThroughTheDarkWhereThereIsNoVacancyOrNoneIsWanted() {
        List<String> dark = List.of("[SUSPEND 1 to 0]", "[MOVE 0 to 1]", "[RESUME 1 to 0]");

        assertThat(order(2, true, new int[] {0, 1}, new int[] {1, 0})).isEqualTo(dark);
        assertThat(order(9, false, new int[] {0, 1}, new int[] {1, 0})).isEqualTo(dark);
    }

    @Property(seed = "1", tries = 200)
    void anyPermutationIsReachedWithOneSuspensionACycle(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int size) {
        List<Integer> ring = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(ring, new Random(seed));
        int[] after = new int[size];
        IntStream.range(0, size).forEach(at -> after[ring.get(at)] = ring.get((at + 1) % size));

        assertThat(order(size, true, IntStream.range(0, size).toArray(), after))
                .hasSize(size + 1)
                .filteredOn(step -> step.contains("SUSPEND"))
                .hasSize(1);
    }

    private List<String> order(int slots, boolean moveToVacancy, int[] before, int[] after) {
        Snapshot now = TestNetworks.snapshot(
                network,
                slots,
                Arrays.stream(before)
                        .mapToObj(slot -> place(network, "ab", slot, 1))
                        .toArray(Placement[]::new));
        List<Relocation> relocations = IntStream.range(0, before.length)
                .mapToObj(at -> new Relocation(now.movable().get(at), place(network, "ab", after[at], 1)))
                .toList();

        List<List<Move>> steps = new Sequencer(new CandidateRoutes(network, 1, PathOrder.KM), moveToVacancy)
                .order(relocations, now.spectrum());

        assertThat(Rehearsal.of(steps, network, now.spectrum(), now.movable()).used(0).stream()
                        .toArray())
                .containsExactlyInAnyOrder(after);
        return steps.stream()
                .map(step -> step.stream()
                        .map(move -> move.kind() + " " + move.connection() + " to "
                                + move.after().firstSlot())
                        .toList()
                        .toString())
                .toList();
    }
}
