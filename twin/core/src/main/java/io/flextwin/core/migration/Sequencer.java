package io.flextwin.core.migration;

import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Orders relocations into steps: Algorithm 2 of Zhang, You, Jiang and Zhu (2014), best-effort traffic migration.
 *
 * <p>A connection moves once all that are lit on its target have left. To break the cycles, {@link
 * CycleBreaking} chooses connections that leave early: to a vacancy if there is one, else into the dark. A connection
 * goes dark as late as it can and comes back as early as it can. Building the graph takes O(n^2).
 */
public final class Sequencer {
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
        Breakers breakers = moveToVacancy
                ? CycleBreaking.through(Vacancies.around(relocations, now, routes), graph, relocations)
                : CycleBreaking.inTheDark(graph);
        Schedule schedule = new Schedule(graph, breakers);

        Map<Integer, List<Move>> steps = new TreeMap<>();
        for (int index = 0; index < relocations.size(); index++) {
            Relocation relocation = relocations.get(index);
            Move last = relocation.as(relocation.connection().dark() ? Move.Kind.RESUME : Move.Kind.MOVE);
            if (breakers.contains(index)) {
                Breakers.Parking parking = breakers.parked().get(index);
                Move leave;
                if (parking == null) {
                    leave = relocation.as(Move.Kind.SUSPEND);
                    last = relocation.as(Move.Kind.RESUME);
                } else {
                    leave = new Move(last.connection(), Move.Kind.PARK, last.before(), parking.vacancy());
                    last = new Move(last.connection(), Move.Kind.MOVE, parking.vacancy(), last.after());
                }
                steps.computeIfAbsent(schedule.departure(index), step -> new ArrayList<>())
                        .add(leave);
            }
            steps.computeIfAbsent(schedule.arrival(index), step -> new ArrayList<>())
                    .add(last);
        }
        return List.copyOf(steps.values());
    }
}
