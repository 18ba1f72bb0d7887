package io.flextwin.core.migration;

import io.flextwin.core.migration.Breakers.Parking;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Chooses the connections that leave early, so that few of them go dark and then few are parked.
 *
 * <p>Zhang, You, Jiang and Zhu (2014) take a minimum feedback vertex set and then look for vacancies. But a connection
 * must go dark only for a cycle on which none has a vacancy, so those cycles are broken first, and all others at
 * connections that have one. If some lose theirs to others, the choice is made again for the cycles that are left; each
 * such round finds two {@link FeedbackVertexSet}s and parks at least one connection, or is the last. In the end a
 * vacancy serves several connections in turn, where the first can reach its target before the next has to leave.
 */
final class CycleBreaking {
    private final DependencyGraph graph;
    private final List<Relocation> relocations;
    private final Vacancies vacancies;
    private final Map<Integer, Parking> parked = new TreeMap<>();
    private BitSet dark = new BitSet();

    private CycleBreaking(DependencyGraph graph, List<Relocation> relocations, Vacancies vacancies) {
        this.graph = graph;
        this.relocations = relocations;
        this.vacancies = vacancies;
    }

    static Breakers inTheDark(DependencyGraph graph) {
        return new Breakers(FeedbackVertexSet.of(graph), Map.of());
    }

    static Breakers through(Vacancies vacancies, DependencyGraph graph, List<Relocation> relocations) {
        CycleBreaking breaking = new CycleBreaking(graph, relocations, vacancies);
        boolean acyclic = false;
        while (!acyclic) {
            acyclic = breaking.round();
        }
        breaking.dropNeedless();
        breaking.parkInTurn();
        return new Breakers(breaking.dark, breaking.parked);
    }

    /** Whether every connection that was to be parked got its vacancy. */
    private boolean round() {
        BitSet left = graph.vertices();
        left.andNot(parkedSet());
        Vacancies unused = vacanciesWithout(parkedSet());
        BitSet homeless = new BitSet();
        left.stream()
                .filter(index -> unused.find(relocations.get(index)) == null)
                .forEach(homeless::set);
        dark = FeedbackVertexSet.of(graph.restrictedTo(homeless));
        left.andNot(dark);
        homeless.andNot(dark);
        DependencyGraph parkable = graph.restrictedTo(left);
        homeless.stream().forEach(parkable::bypass);
        boolean all = true;
        for (int index : widestFirst(FeedbackVertexSet.of(parkable))) {
            all &= park(index, parkedSet());
        }
        return all;
    }

    /** A later round may have broken the cycles that an earlier one parked a connection for. */
    private void dropNeedless() {
        BitSet rest = graph.vertices();
        rest.andNot(dark);
        rest.andNot(parkedSet());
        for (int index : widestFirst(parkedSet())) {
            if (!graph.hasCycleThrough(index, rest)) {
                rest.set(index);
                parked.remove(index);
            }
        }
    }

    /** Offers those that would go dark the vacancies of the parked ones that can arrive without them. */
    private void parkInTurn() {
        for (int index : widestFirst(dark)) {
            if (park(index, parkedSet()) || park(index, heldUpBy(index))) {
                dark.clear(index);
            }
        }
    }

    /** Looks for a vacancy clear of those of {@code alongside}, and waits for any other connection that is on it. */
    private boolean park(int index, BitSet alongside) {
        Placement vacancy = vacanciesWithout(alongside).find(relocations.get(index));
        if (vacancy == null) {
            return false;
        }
        BitSet after = new BitSet();
        parked.forEach((other, parking) -> after.set(other, parking.vacancy().overlaps(vacancy)));
        parked.put(index, new Parking(vacancy, after));
        return true;
    }

    /** The connections that cannot reach their targets until the breaker has left. */
    private BitSet heldUpBy(int breaker) {
        BitSet stuck = new BitSet();
        stuck.set(breaker);
        BitSet heldUp = new BitSet();
        for (int before = -1; before != stuck.cardinality(); ) {
            before = stuck.cardinality();
            heldUp.or(stuck);
            heldUp.or(graph.predecessorsOf(stuck));
            heldUp.stream().filter(index -> cannotLeave(index, heldUp)).forEach(stuck::set);
            parked.keySet().stream().filter(index -> cannotLeave(index, heldUp)).forEach(stuck::set);
        }
        return heldUp;
    }

    private boolean cannotLeave(int index, BitSet heldUp) {
        Parking parking = parked.get(index);
        return parking == null ? !dark.get(index) : parking.after().intersects(heldUp);
    }

    private Vacancies vacanciesWithout(BitSet users) {
        List<Placement> taken = new ArrayList<>();
        parked.forEach((index, parking) -> {
            if (users.get(index)) {
                taken.add(parking.vacancy());
            }
        });
        return vacancies.without(taken);
    }

    private BitSet parkedSet() {
        BitSet set = new BitSet();
        parked.keySet().forEach(set::set);
        return set;
    }

    /** The wide have the fewest vacancies to choose from. */
    private List<Integer> widestFirst(BitSet indices) {
        return indices.stream()
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> -relocations.get(index).target().slots()))
                .toList();
    }
}
