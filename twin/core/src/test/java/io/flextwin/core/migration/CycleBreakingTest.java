package io.flextwin.core.migration;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CycleBreakingTest {
    private final Network ring = TestNetworks.network("a-b b-c c-d d-a");
    private final CandidateRoutes ownRoute = new CandidateRoutes(ring, 1, PathOrder.KM, false, Transmission.DEEP_RMSA);

    @Test
    void aCycleIsBrokenAtTheConnectionThatHasAVacancy() {
        Placement narrow = place(ring, "ab", 0, 1);
        Placement wide = place(ring, "ab", 1, 2);
        List<Placement> after = List.of(place(ring, "ab", 2, 1), place(ring, "ab", 0, 2));

        assertThat(kinds(order(4, ownRoute, List.of(narrow, wide), after))).containsExactly("PARK", "MOVE", "MOVE");
        assertThat(kinds(order(4, ownRoute, List.of(wide, narrow), List.of(after.get(1), after.get(0)))))
                .containsExactly("PARK", "MOVE", "MOVE");
    }

    @Test
    void twoSwapsUseOneVacancyInTurn() {
        assertThat(kinds(order(5, ownRoute, slots(0, 1, 2, 3), slots(1, 0, 3, 2))))
                .containsExactly("PARK", "MOVE", "MOVE", "PARK", "MOVE", "MOVE");
    }

    @Test
    void twoSwapsRunTogetherWhereEachHasAVacancy() {
        assertThat(order(6, ownRoute, slots(0, 1, 2, 3), slots(1, 0, 3, 2))).hasSize(3);
    }

    @Property(seed = "1", tries = 300)
    void anyTargetsAreReachedThroughVacanciesClearOfAllOldAndTargetSlots(@ForAll long seed) {
        Random random = new Random(seed);
        CandidateRoutes routes = new CandidateRoutes(ring, 1 + random.nextInt(2), PathOrder.KM);
        int slots = 30;
        List<Placement> before = new ArrayList<>();
        List<Placement> after = new ArrayList<>();
        for (int attempt = 0; attempt < 300; attempt++) {
            String nodes = List.of("ab", "bc", "cd", "abc", "bcd").get(random.nextInt(5));
            int width = 1 + random.nextInt(3);
            // The top three slots stay vacant, so that many connections want the same few vacancies.
            Placement old = place(ring, nodes, random.nextInt(slots - width - 2), width);
            Placement target = place(ring, nodes, random.nextInt(slots - width - 2), width);
            if (!old.equals(target)
                    && before.stream().noneMatch(old::overlaps)
                    && after.stream().noneMatch(target::overlaps)) {
                before.add(old);
                after.add(target);
            }
        }

        List<Move> moves = order(slots, routes, before, after).stream()
                .flatMap(List::stream)
                .toList();

        assertThat(moves).filteredOn(move -> move.kind().arrives()).hasSameSizeAs(before);
        assertThat(moves)
                .filteredOn(move -> move.kind() == Move.Kind.PARK)
                .noneMatch(move -> before.stream().anyMatch(move.after()::overlaps)
                        || after.stream().anyMatch(move.after()::overlaps));
    }

    private List<Placement> slots(int... firstSlots) {
        return IntStream.of(firstSlots)
                .mapToObj(slot -> place(ring, "ab", slot, 1))
                .toList();
    }

    private List<List<Move>> order(int slots, CandidateRoutes routes, List<Placement> before, List<Placement> after) {
        Snapshot now = TestNetworks.snapshot(ring, slots, before.toArray(Placement[]::new));
        List<Relocation> relocations = IntStream.range(0, before.size())
                .mapToObj(at -> new Relocation(now.movable().get(at), after.get(at)))
                .toList();
        Spectrum wanted = new Spectrum(ring.fibreCount(), slots);
        after.forEach(wanted::occupy);

        List<List<Move>> steps = new Sequencer(routes, true).order(relocations, now.spectrum());

        SpectrumView reached = Rehearsal.of(steps, ring, now.spectrum(), now.movable());
        assertThat(IntStream.range(0, ring.fibreCount()))
                .allMatch(fibre -> reached.used(fibre).equals(wanted.used(fibre)));
        return steps;
    }

    private static List<String> kinds(List<List<Move>> steps) {
        return steps.stream()
                .flatMap(List::stream)
                .map(move -> move.kind().name())
                .toList();
    }
}
