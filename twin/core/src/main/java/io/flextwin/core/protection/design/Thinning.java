package io.flextwin.core.protection.design;

import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.design.Routing.Spread;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Brings a routing within the virtual degree. At a crowded node it either gives up a trunk or splices two into one that
 * passes the node optically (Lovász's splitting off), whichever congests least once the demands on them are rerouted. It
 * searches depth first, and backs out of dead ends for a fixed amount of work, so it may miss a design that exists. A step
 * costs about one round of {@link Balancing}, and there are at most as many on the way down as trunks.
 */
final class Thinning {
    private static final int CHANGES_COMPARED = 12;
    private static final int SQUARINGS = 3;
    private static final int MOST_DEAD_ENDS = 300;
    private static final long WORK_ON_DEAD_ENDS = 50_000_000;

    /** Whether the two directions change together, which keeps disjoint routes easy to find, or each by itself. */
    enum Directions {
        TOGETHER,
        APART
    }

    private record Change(List<Trunk> gone, List<Trunk> added) {}

    private record Rated(Change change, double congestion) {}

    private record Step(Routing routing, Deque<Change> untried) {}

    private final DesignProblem problem;
    private final Directions directions;
    private final Spread spread;

    Thinning(DesignProblem problem, Directions directions, Spread spread) {
        this.problem = problem;
        this.directions = directions;
        this.spread = spread;
    }

    /** A routing on a virtual topology that keeps the degree even if all of its trunks are lit. */
    Optional<Routing> of(Routing start) {
        long deadEndsLeft = Math.min(MOST_DEAD_ENDS, WORK_ON_DEAD_ENDS / Math.max(1, start.work()));
        Deque<Step> steps = new ArrayDeque<>();
        Routing routing = start.copy();
        while (true) {
            routing.levels().focus(SQUARINGS);
            Map<Trunk, Double> loads = routing.loads();
            Degrees degrees = new Degrees(problem, loads.keySet());
            Optional<Integer> crowded = degrees.mostCrowded();
            if (crowded.isEmpty()) {
                return Optional.of(withSpareTrunks(routing, loads, degrees));
            }
            steps.push(new Step(routing, ranked(routing, changesAt(crowded.get(), routing, loads, degrees))));
            while (steps.element().untried().isEmpty()) {
                steps.pop();
                if (steps.isEmpty() || deadEndsLeft-- == 0) {
                    return Optional.empty();
                }
            }
            routing = apply(steps.element().routing(), steps.element().untried().remove())
                    .orElseThrow();
        }
    }

    /** Keeps of the dark trunks those that there is room for, as balancing may want them. */
    private static Routing withSpareTrunks(Routing routing, Map<Trunk, Double> loads, Degrees degrees) {
        List<Trunk> kept = new ArrayList<>();
        for (Trunk trunk : routing.topology().trunks()) {
            if (loads.containsKey(trunk)) {
                kept.add(trunk);
            } else if (degrees.hasRoomFor(trunk)) {
                kept.add(trunk);
                degrees.add(trunk);
            }
        }
        return new Routing(routing, new VirtualTopology(routing.topology().network(), kept));
    }

    /** Those of the lightest trunks first. */
    private List<Change> changesAt(int node, Routing routing, Map<Trunk, Double> loads, Degrees degrees) {
        List<Trunk> here = routing.topology().trunks().stream()
                .filter(trunk -> trunk.from() == node || trunk.to() == node)
                .sorted(Comparator.comparingDouble(trunk -> loads.getOrDefault(trunk, 0.0)))
                .toList();
        List<Change> changes = new ArrayList<>();
        for (int at = 0; at < here.size(); at++) {
            Trunk trunk = here.get(at);
            if (loads.containsKey(trunk) && degrees.crowds(trunk, node)) {
                offer(new Change(List.of(trunk), List.of()), here, changes, routing);
            }
            for (Trunk lighter : here.subList(0, at)) {
                Trunk in = trunk.to() == node ? trunk : lighter;
                Trunk out = trunk.to() == node ? lighter : trunk;
                if (in.to() == node && out.from() == node) {
                    splice(in, out, routing)
                            .ifPresent(through ->
                                    offer(new Change(List.of(in, out), List.of(through)), here, changes, routing));
                }
            }
        }
        return changes;
    }

    private Optional<Trunk> splice(Trunk in, Trunk out, Routing routing) {
        return in.then(out, routing.topology().network(), problem.spec().transmission());
    }

    private void offer(Change change, List<Trunk> here, List<Change> changes, Routing routing) {
        if (directions == Directions.APART) {
            changes.add(change);
            return;
        }
        List<Trunk> mirrors = change.gone().stream()
                .flatMap(trunk -> here.stream().filter(trunk::mirrors))
                .toList();
        List<Trunk> gone = new ArrayList<>(change.gone());
        gone.addAll(mirrors);
        List<Trunk> added = new ArrayList<>(change.added());
        if (mirrors.size() == 2) {
            splice(mirrors.get(1), mirrors.get(0), routing).ifPresent(added::add);
        }
        if (changes.stream()
                .noneMatch(other ->
                        other.gone().size() == gone.size() && other.gone().containsAll(gone))) {
            changes.add(new Change(gone, added));
        }
    }

    /** The first few changes that leave every demand its routes, the least congesting first. */
    private Deque<Change> ranked(Routing routing, List<Change> changes) {
        List<Rated> rated = new ArrayList<>();
        for (int at = 0; at < changes.size() && rated.size() < CHANGES_COMPARED; at++) {
            Change change = changes.get(at);
            apply(routing, change)
                    .ifPresent(
                            after -> rated.add(new Rated(change, after.levels().total())));
        }
        rated.sort(Comparator.comparingDouble(Rated::congestion));
        return new ArrayDeque<>(rated.stream().map(Rated::change).toList());
    }

    private Optional<Routing> apply(Routing before, Change change) {
        List<Trunk> trunks = new ArrayList<>(before.topology().trunks());
        trunks.removeAll(change.gone());
        trunks.addAll(change.added());
        Routing after =
                new Routing(before, new VirtualTopology(before.topology().network(), trunks));
        List<Integer> displaced = IntStream.range(0, problem.demands().size())
                .filter(demand -> before.partsOf(demand).stream()
                        .anyMatch(part -> !Collections.disjoint(part.trunks(), change.gone())))
                .boxed()
                .toList();
        displaced.forEach(after::drop);
        for (int demand : displaced) {
            if (!after.reroute(demand, spread)) {
                return Optional.empty();
            }
        }
        return Optional.of(after);
    }
}
