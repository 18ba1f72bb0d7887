package io.flextwin.core.defrag.parallel;

import static io.flextwin.core.TestNetworks.place;
import static io.flextwin.core.defrag.parallel.RandomSnapshots.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParallelPlannersTest {
    @Test
    void theLagrangianPlannerSeeksTheLongestFallAndTheIndependentSetTheMostMoves() {
        // Only slot 0 is free below any of the three that may move.
        Snapshot all = TestNetworks.snapshot(
                LINE,
                6,
                place(LINE, "ab", 1, 1),
                place(LINE, "bc", 1, 1),
                place(LINE, "abc", 5, 1),
                place(LINE, "abc", 2, 3));
        Snapshot now = new Snapshot(all.spectrum(), all.movable().subList(0, 3));

        assertThat(rehearsed(plan("lagrangian", Map.of(), now), now))
                .extracting(Move::connection)
                .containsExactly("2");
        assertThat(rehearsed(plan("independent-set", Map.of(), now), now))
                .extracting(Move::connection)
                .containsExactly("0", "1");
    }

    @Test
    void whereNothingCanMoveThereIsNoStepAndNoGap() {
        Proposal proposal = plan("lagrangian", Map.of(), TestNetworks.snapshot(LINE, 6, place(LINE, "ab", 0, 2)));

        assertThat(proposal.steps()).isEmpty();
        assertThat(proposal.figures())
                .isEqualTo(Map.of("lowerBound", 0.0, "upperBound", 0.0, "gap", 0.0, "iterations", 0.0));
    }

    @Property(seed = "1", tries = 200)
    void theLagrangianBoundsBracketWhatBruteForceFinds(@ForAll long seed) {
        Snapshot now = RandomSnapshots.of(seed, 12, 10);
        double optimum = longestFall(now.movable(), now.spectrum());

        for (String iterations : List.of("1", "500")) {
            Proposal proposal = plan("lagrangian", Map.of("iterations", iterations, "gap", "0"), now);

            double fall = rehearsed(proposal, now).stream()
                    .mapToInt(ParallelPlannersTest::fall)
                    .sum();
            assertThat(proposal.figures()).containsEntry("lowerBound", fall);
            assertThat(optimum).isBetween(fall, proposal.figures().get("upperBound"));
        }
    }

    @Property(seed = "1", tries = 20)
    void theSearchStopsAtTheFirstIterationWithAGapUnderTheTarget(@ForAll long seed) {
        Snapshot now = RandomSnapshots.of(seed, 60, 50);

        Map<String, Double> reached =
                plan("lagrangian", Map.of("gap", "0.1"), now).figures();
        long oneFewer = Math.round(reached.getOrDefault("iterations", 0.0)) - 1;
        Map<String, Double> cutShort = plan("lagrangian", Map.of("gap", "0.1", "iterations", "" + oneFewer), now)
                .figures();

        assertThat(reached.get("gap")).isLessThan(0.1);
        assertThat(cutShort.get("gap")).isGreaterThanOrEqualTo(0.1);
        assertThat(cutShort).containsEntry("iterations", (double) oneFewer);
    }

    @Property(seed = "1", tries = 50)
    void aPlanRetunesLongestFallFirstAndLeavesOutNoOneWhoCouldJoin(@ForAll long seed) {
        Snapshot now = RandomSnapshots.of(seed, 40, 40);

        for (String planner : List.of("lagrangian", "independent-set")) {
            List<Move> moves = rehearsed(plan(planner, Map.of(), now), now);

            Spectrum during = now.spectrum().copy();
            moves.forEach(move -> during.cover(move.after()));
            List<Connection> staying = now.movable().stream()
                    .filter(one ->
                            moves.stream().noneMatch(move -> move.connection().equals(one.id())))
                    .toList();
            assertThat(longestFall(staying, during)).isZero();
            assertThat(moves)
                    .isSortedAccordingTo(Comparator.comparingInt(move -> -fall(move)))
                    .allMatch(move -> move.kind() == Move.Kind.MOVE
                            && fall(move) > 0
                            && move.after().route().equals(move.before().route()));
        }
    }

    private static Proposal plan(String planner, Map<String, String> parameters, Snapshot now) {
        return Planner.PROVIDERS
                .get(planner)
                .create(TestNetworks.context(LINE, now.spectrum().slots(), parameters))
                .plan(now);
    }

    private static List<Move> rehearsed(Proposal proposal, Snapshot now) {
        assertThat(proposal.steps()).hasSizeLessThanOrEqualTo(1);
        assertThat(Rehearsal.of(proposal.steps(), LINE, now.spectrum(), now.movable())
                        .usedSlots())
                .isEqualTo(now.spectrum().usedSlots());
        return proposal.steps().stream().flatMap(List::stream).toList();
    }

    private static int fall(Move move) {
        return move.before().firstSlot() - move.after().firstSlot();
    }

    private static int longestFall(List<Connection> connections, SpectrumView taken) {
        if (connections.isEmpty()) {
            return 0;
        }
        Placement old = connections.get(0).placement();
        int best = 0;
        for (int first = 0; first <= old.firstSlot(); first++) {
            Placement target = new Placement(old.route(), first, old.slots());
            Spectrum next = taken.copy();
            next.release(old);
            if (next.isFree(target)) {
                next.cover(target);
                next.cover(old);
                int others = longestFall(connections.subList(1, connections.size()), next);
                best = Math.max(best, old.firstSlot() - first + others);
            }
        }
        return best;
    }
}
