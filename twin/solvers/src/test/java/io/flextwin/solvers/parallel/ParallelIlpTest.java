package io.flextwin.solvers.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.parallel.Lagrangian;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.network.Route;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.solvers.CpSatRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParallelIlpTest {
    private static final List<String> NODES = List.of("a", "b", "c", "d");
    // On a duplex star three routes can meet in pairs and on no one fibre, which the relaxation does not see.
    private static final Network STAR = new Network(
            new Topology("star", NODES, List.of(new Link("a", "b", 1), new Link("a", "c", 1), new Link("a", "d", 1))),
            true);
    private static final CandidateRoutes ROUTES = new CandidateRoutes(STAR, 1, PathOrder.KM);
    /** Leaves nearly all of the work to the solver. */
    private static final Lagrangian ONE_ITERATION = new Lagrangian(1, 0);

    @Property(seed = "1", tries = 100)
    void findsAndProvesWhatBruteForceFinds(@ForAll long seed) {
        Snapshot now = scattered(seed, 12, 9);
        double optimum = longestFall(now.movable(), now.spectrum());
        Planner provided =
                new ParallelIlp.Provider().create(new PluginContext(STAR, 12, ROUTES, new Parameters(Map.of())));

        for (Planner planner :
                List.of(provided, new ParallelIlp(ONE_ITERATION, new CpSatRun(10, SolverDrive.INLINE)))) {
            Proposal proposal = planner.plan(now);

            assertThat(rehearsedFall(proposal, now)).isEqualTo(optimum);
            assertThat(proposal.figures())
                    .isEqualTo(Map.of("optimal", 1.0, "objective", optimum, "bound", optimum, "gap", 0.0));
        }
    }

    @Property(seed = "1", tries = 5)
    void cutShortItIsNoWorseThanItsStartAndClaimsNoOptimum(@ForAll long seed) {
        Snapshot now = scattered(seed, 80, 60);
        Proposal start = ONE_ITERATION.plan(now);

        Proposal proposal = new ParallelIlp(ONE_ITERATION, new CpSatRun(1e-9, SolverDrive.INLINE)).plan(now);

        double fall = rehearsedFall(proposal, now);
        assertThat(fall).isGreaterThanOrEqualTo(rehearsedFall(start, now));
        assertThat(proposal.figures()).containsEntry("objective", fall).containsEntry("optimal", 0.0);
        assertThat(proposal.figures().get("bound"))
                .isGreaterThan(fall)
                .isLessThanOrEqualTo(start.figures().get("upperBound"));
    }

    private static Snapshot scattered(long seed, int slots, int attempts) {
        Random random = new Random(seed);
        Spectrum spectrum = new Spectrum(STAR.fibreCount(), slots);
        List<Connection> connections = new ArrayList<>();
        for (int attempt = 0; attempt < attempts; attempt++) {
            int source = random.nextInt(4);
            Route route = ROUTES.between(NODES.get(source), NODES.get((source + 1 + random.nextInt(3)) % 4))
                    .get(0);
            Placement placement = new Placement(route, random.nextInt(slots), 1 + random.nextInt(3));
            if (spectrum.isFree(placement)) {
                spectrum.occupy(placement);
                connections.add(new Connection("c" + attempt, placement, attempt, false));
            }
        }
        return new Snapshot(spectrum, connections);
    }

    private static double rehearsedFall(Proposal proposal, Snapshot now) {
        assertThat(proposal.steps()).hasSizeLessThanOrEqualTo(1);
        assertThat(Rehearsal.of(proposal.steps(), STAR, now.spectrum(), now.movable())
                        .usedSlots())
                .isEqualTo(now.spectrum().usedSlots());
        return proposal.steps().stream()
                .flatMap(List::stream)
                .mapToInt(move -> move.before().firstSlot() - move.after().firstSlot())
                .sum();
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
