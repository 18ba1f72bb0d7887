package io.flextwin.core.migration;

import io.flextwin.core.network.CandidateRoutes;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.rsa.ShortestFirstFit;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Orders relocations into steps: Algorithm 2 of Zhang, You, Jiang and Zhu (2014), best-effort traffic migration.
 *
 * <p>A connection moves once all that are lit on its target have left. Cycles are broken at a {@link
 * FeedbackVertexSet}, whose connections leave early: to a vacancy if there is one, else into the dark. A connection
 * goes dark as late as it can and comes back as early as it can. Building the graph takes O(n^2).
 */
public final class Sequencer {
    private static final Rsa FIRST_VACANCY = new ShortestFirstFit();

    private final CandidateRoutes routes;
    private final boolean moveToVacancy;

    public Sequencer(CandidateRoutes routes, boolean moveToVacancy) {
        this.routes = routes;
        this.moveToVacancy = moveToVacancy;
    }

    /**
     * The steps that bring every connection to its target.
     *
     * @param relocations their targets overlap neither each other nor anything that stays
     * @param now the spectrum before the first step
     */
    public List<List<Move>> order(List<Relocation> relocations, SpectrumView now) {
        DependencyGraph graph = DependencyGraph.of(relocations);
        BitSet breakers = FeedbackVertexSet.of(graph);
        Schedule schedule = new Schedule(graph, breakers, relocations.size());
        // A vacancy must be clear of every old and every target position.
        Spectrum vacant = now.copy();
        relocations.forEach(relocation -> vacant.cover(relocation.target()));

        Map<Integer, List<Move>> steps = new TreeMap<>();
        for (int index = 0; index < relocations.size(); index++) {
            Relocation relocation = relocations.get(index);
            Move last = relocation.as(relocation.connection().dark() ? Move.Kind.RESUME : Move.Kind.MOVE);
            if (breakers.get(index)) {
                Placement vacancy = claimVacancy(last.before(), vacant);
                Move leave;
                if (vacancy == null) {
                    leave = relocation.as(Move.Kind.SUSPEND);
                    last = relocation.as(Move.Kind.RESUME);
                } else {
                    leave = new Move(last.connection(), Move.Kind.PARK, last.before(), vacancy);
                    last = new Move(last.connection(), Move.Kind.MOVE, vacancy, last.after());
                }
                steps.computeIfAbsent(schedule.departure(index), step -> new ArrayList<>())
                        .add(leave);
            }
            steps.computeIfAbsent(schedule.arrival(index), step -> new ArrayList<>())
                    .add(last);
        }
        return List.copyOf(steps.values());
    }

    private @Nullable Placement claimVacancy(Placement old, Spectrum vacant) {
        Placement vacancy =
                moveToVacancy ? FIRST_VACANCY.assign(routes.alternativesTo(old.route()), old.slots(), vacant) : null;
        if (vacancy != null) {
            vacant.occupy(vacancy);
        }
        return vacancy;
    }

    /** The step in which each connection reaches its target, and in which each breaker leaves its old place. */
    private static final class Schedule {
        private static final int UNKNOWN = -1;

        private final DependencyGraph graph;
        private final BitSet breakers;
        private final int[] arrivals;
        private final int[] departures;

        Schedule(DependencyGraph graph, BitSet breakers, int size) {
            this.graph = graph;
            this.breakers = breakers;
            this.arrivals = new int[size];
            this.departures = new int[size];
            Arrays.fill(arrivals, UNKNOWN);
            Arrays.fill(departures, Integer.MAX_VALUE);
            for (int vertex = 0; vertex < size; vertex++) {
                int stepBefore = arrival(vertex) - 1;
                departures[vertex] = Math.min(departures[vertex], stepBefore);
                for (int inTheWay : graph.successorsOf(vertex)) {
                    departures[inTheWay] = Math.min(departures[inTheWay], stepBefore);
                }
            }
        }

        int arrival(int vertex) {
            if (arrivals[vertex] == UNKNOWN) {
                int step = breakers.get(vertex) ? 1 : 0;
                for (int inTheWay : graph.successorsOf(vertex)) {
                    step = Math.max(step, breakers.get(inTheWay) ? 1 : arrival(inTheWay) + 1);
                }
                arrivals[vertex] = step;
            }
            return arrivals[vertex];
        }

        int departure(int breaker) {
            return departures[breaker];
        }
    }
}
