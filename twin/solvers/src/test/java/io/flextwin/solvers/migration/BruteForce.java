package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The optimum by a shortest-path search over every state that the network can reach, step by step. It knows nothing of
 * dependency graphs or hop counts: in a step any lightpaths may act at once, if they light only slots that are free.
 */
final class BruteForce {
    private static final int DARK = -1;

    private final String model;
    private final List<Connection> movable;
    private final Spectrum obstacles;
    private final Map<List<State>, Integer> costs = new HashMap<>();
    private final Deque<List<State>> queue = new ArrayDeque<>();

    /** A lightpath's first slot or {@link #DARK}, and whether it has had its last move. */
    private record State(int first, boolean done) {}

    private BruteForce(String model, Snapshot snapshot) {
        this.model = model;
        movable = snapshot.movable();
        obstacles = snapshot.spectrum().copy();
        movable.forEach(connection -> obstacles.release(connection.placement()));
    }

    /** A hundred times the least objective. */
    static long optimum(String model, Snapshot snapshot) {
        return new BruteForce(model, snapshot).search();
    }

    private long search() {
        reach(
                movable.stream()
                        .map(lit -> new State(lit.placement().firstSlot(), false))
                        .toList(),
                0);
        long best = Long.MAX_VALUE;
        while (!queue.isEmpty()) {
            List<State> now = queue.remove();
            if (now.stream().noneMatch(state -> state.first() == DARK)) {
                Spectrum spectrum = obstacles.copy();
                IntStream.range(0, now.size())
                        .forEach(p -> spectrum.occupy(at(p, now.get(p).first())));
                best = Math.min(best, 100 * Cases.goal(model, spectrum) + costs.get(now));
            }
            step(
                    now,
                    IntStream.range(0, now.size())
                            .mapToObj(p -> options(now, p))
                            .toList(),
                    new ArrayList<>());
        }
        return best;
    }

    private void reach(List<State> states, int cost) {
        if (cost < costs.getOrDefault(states, Integer.MAX_VALUE)) {
            List<State> copy = List.copyOf(states);
            costs.put(copy, cost);
            queue.add(copy);
        }
    }

    private List<State> options(List<State> now, int p) {
        State own = now.get(p);
        List<State> options = new ArrayList<>(List.of(own));
        if (own.done()) {
            return options;
        }
        boolean atHome = own.first() == movable.get(p).placement().firstSlot();
        if (atHome) {
            options.add(new State(DARK, false));
        }
        for (int first = 0; first < obstacles.slots(); first++) {
            if (first != own.first() && obstacles.isFree(at(p, first)) && isClear(now, p, first)) {
                options.add(new State(first, !(atHome && model.equals("twice-mwd"))));
            }
        }
        return options;
    }

    private void step(List<State> now, List<List<State>> options, List<State> next) {
        int p = next.size();
        if (p == now.size()) {
            long darkness = IntStream.range(0, p)
                    .filter(q -> next.get(q).first() == DARK)
                    .filter(q -> !Cases.countsLightpaths(model) || now.get(q).first() != DARK)
                    .count();
            reach(next, costs.get(now) + (int) darkness);
            return;
        }
        for (State option : options.get(p)) {
            if (option.first() == DARK || isClear(next, p, option.first())) {
                next.add(option);
                step(now, options, next);
                next.remove(p);
            }
        }
    }

    private boolean isClear(List<State> states, int p, int first) {
        for (int q = 0; q < states.size(); q++) {
            if (q != p
                    && states.get(q).first() != DARK
                    && at(p, first).overlaps(at(q, states.get(q).first()))) {
                return false;
            }
        }
        return true;
    }

    private Placement at(int p, int first) {
        Placement home = movable.get(p).placement();
        return new Placement(home.route(), first, home.slots());
    }
}
