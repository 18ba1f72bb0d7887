package io.flextwin.solvers.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.migration.Move;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.solvers.CpSatRun;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationModelsTest {
    private static final int SEEDS = 20;

    private static Snapshot small(int seed) {
        return Cases.random(Cases.TRIANGLE, 5, 4, seed % 2, seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mi-mwd", "dmi-mwd", "omi-mwd", "domi-mwd", "twice-mwd"})
    void everyModelProvesTheOptimumThatBruteForceFinds(String model) {
        Set<Move.Kind> kinds = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Snapshot snapshot = small(seed);
            long optimum = BruteForce.optimum(model, snapshot);

            Proposal proposal = Cases.plan(model, Cases.TRIANGLE, snapshot);

            assertThat(Cases.cost(model, proposal.steps(), Cases.TRIANGLE, snapshot))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);
            assertThat(proposal.figures())
                    .containsEntry("optimal", 1.0)
                    .containsEntry("objective", optimum / 100.0)
                    .containsEntry("bound", optimum / 100.0)
                    .containsEntry("gap", 0.0);
            proposal.steps().forEach(step -> step.forEach(move -> kinds.add(move.kind())));
            assertThat(solverAlone(model, snapshot))
                    .as("seed %d, solver alone", seed)
                    .isEqualTo(optimum);
        }
        assertThat(kinds)
                .as("the cases have cycles")
                .contains(model.equals("twice-mwd") ? Move.Kind.PARK : Move.Kind.SUSPEND);
    }

    /** Without the heuristic, which would hide a program that forbids too much. */
    private static long solverAlone(String model, Snapshot snapshot) {
        Search search = new Search(
                new Lightpaths(snapshot),
                Cases.minimizesMarks(model) ? Goal.MARKS : Goal.HOLES,
                Cases.countsLightpaths(model) ? Penalty.COUNT : Penalty.PERIODS,
                new Budget(new CpSatRun(1, SolverDrive.INLINE)));
        search.retarget(model.equals("twice-mwd"), 1);
        return Cases.cost(model, search.proposal().steps(), Cases.TRIANGLE, snapshot);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mi-mwd", "dmi-mwd", "omi-mwd", "domi-mwd", "twice-mwd"})
    void anEmptyNetworkIsOptimalAsItIs(String model) {
        Proposal proposal = Cases.plan(model, Cases.TRIANGLE, new Snapshot(new Spectrum(3, 358), List.of()));

        assertThat(proposal.steps()).isEmpty();
        assertThat(proposal.figures()).containsEntry("optimal", 1.0).containsEntry("objective", 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mi-mwd", "dmi-mwd", "omi-mwd", "domi-mwd", "twice-mwd"})
    void aLightpathSettlesOnTopOfSlotsThatMayNotMove(String model) {
        Placement high = Cases.clockwise(Cases.TRIANGLE, 0, 1, 6, 2);
        Spectrum spectrum = new Spectrum(3, 8);
        spectrum.occupy(Cases.clockwise(Cases.TRIANGLE, 0, 2, 1, 2));
        spectrum.occupy(high);

        Proposal proposal =
                Cases.plan(model, Cases.TRIANGLE, new Snapshot(spectrum, List.of(new Connection("a", high, 0, false))));

        assertThat(proposal.steps())
                .containsExactly(List.of(new Move("a", Move.Kind.MOVE, high, new Placement(high.route(), 3, 2))));
    }

    @Test
    void anInlineRunThatIsCutShortGivesTheSameAnswerEveryTime() {
        Network ring = Cases.ring(8);
        Snapshot snapshot = Cases.random(ring, 24, 40, 3, 1);

        Proposal first = briefly(snapshot, 0.02);

        assertThat(first.figures()).containsEntry("optimal", 0.0);
        assertThat(briefly(snapshot, 0.02)).isEqualTo(first);
    }

    @Test
    void whatIsProvedOfALargeSnapshotsNarrowedModelIsNoBound() {
        Network ring = Cases.ring(8);
        Snapshot snapshot = Cases.random(ring, 120, 120, 10, 1);

        Proposal proposal = briefly(snapshot, 0.02);

        long cost = Cases.cost("domi-mwd", proposal.steps(), ring, snapshot);
        assertThat(cost).isLessThan(Cases.cost("domi-mwd", List.of(), ring, snapshot));
        assertThat(proposal.figures())
                .containsEntry("objective", cost / 100.0)
                .containsEntry("optimal", 0.0)
                .containsEntry("bound", 0.0)
                .containsEntry("gap", 1.0);
    }

    /** DOMI under a limit below the least that the parameter allows. */
    private static Proposal briefly(Snapshot snapshot, double seconds) {
        Budget budget = new Budget(new CpSatRun(seconds, SolverDrive.INLINE));
        Lightpaths paths = new Lightpaths(snapshot);
        Search search = new Search(paths, Goal.HOLES, Penalty.PERIODS, budget);
        search.offer(new Annealing(paths, Goal.HOLES, Penalty.PERIODS, budget).solution(1));
        search.retarget(false, 1);
        return search.proposal();
    }

    @Test
    void aTimeLimitOfNoSecondsIsRefused() {
        assertThatThrownBy(() -> Planner.PROVIDERS.get("mi-mwd").create(Cases.context(Cases.TRIANGLE, 8, "0")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("time-limit");
    }
}
