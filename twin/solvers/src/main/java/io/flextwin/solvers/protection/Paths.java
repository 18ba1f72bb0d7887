package io.flextwin.solvers.protection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Flows on arcs, taken apart into paths. No arc carries more afterwards than before. */
final class Paths {
    record Path(long amount, List<Arc> arcs) {}

    private Paths() {}

    /** The paths of a conserved flow, those of fewest arcs first. What only goes round in circles is left out. */
    static List<Path> of(Map<Arc, Long> flow, int source, int destination) {
        Map<Arc, Long> left = new LinkedHashMap<>(flow);
        for (Arc forth : flow.keySet()) {
            for (Arc back : flow.keySet()) {
                if (forth.from() == back.to() && forth.to() == back.from()) {
                    take(left, List.of(forth, back));
                }
            }
        }
        List<Path> paths = new ArrayList<>();
        for (List<Arc> arcs = shortest(left, source, destination);
                !arcs.isEmpty();
                arcs = shortest(left, source, destination)) {
            paths.add(new Path(take(left, arcs), arcs));
        }
        return paths;
    }

    /** A walk without the loops in it. */
    static List<Arc> straightened(List<Arc> walk) {
        List<Arc> path = new ArrayList<>();
        for (Arc arc : walk) {
            path.add(arc);
            for (int index = 0; index < path.size(); index++) {
                if (path.get(index).from() == arc.to()) {
                    path.subList(index, path.size()).clear();
                }
            }
        }
        return path;
    }

    private static long take(Map<Arc, Long> left, List<Arc> arcs) {
        long amount =
                arcs.stream().mapToLong(arc -> left.getOrDefault(arc, 0L)).min().orElse(0);
        arcs.forEach(arc -> left.merge(arc, -amount, Long::sum));
        return amount;
    }

    private static List<Arc> shortest(Map<Arc, Long> left, int source, int destination) {
        Map<Integer, Arc> reachedBy = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            left.forEach((arc, amount) -> {
                if (amount > 0
                        && arc.from() == node
                        && arc.to() != source
                        && reachedBy.putIfAbsent(arc.to(), arc) == null) {
                    queue.add(arc.to());
                }
            });
        }
        List<Arc> path = new ArrayList<>();
        for (Arc arc = reachedBy.get(destination); arc != null; arc = reachedBy.get(arc.from())) {
            path.add(arc);
        }
        Collections.reverse(path);
        return path;
    }
}
