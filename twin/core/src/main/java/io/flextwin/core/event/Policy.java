package io.flextwin.core.event;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.network.PathOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the twin decides.
 *
 * @param rsa the name of the routing and spectrum assignment that serves set-ups
 * @param defrag the name of a strategy, {@code trigger+planner}, or {@value #NO_DEFRAG}
 * @param parameters settings of the RSA, the trigger and the planner, by name
 * @param k how many candidate routes a pair of nodes has
 * @param moveTimeoutMicros how long a move may go unanswered, in event time
 * @param routes candidates that are given, by their nodes and best first; the other pairs have their k shortest
 */
public record Policy(
        String rsa,
        String defrag,
        Map<String, String> parameters,
        int k,
        PathOrder pathOrder,
        long moveTimeoutMicros,
        Limits limits,
        SolverDrive solver,
        List<List<String>> routes) {
    public static final String NO_DEFRAG = "none";
    public static final int DEFAULT_K = 5;
    public static final int MAX_K = 200;
    public static final long DEFAULT_MOVE_TIMEOUT = 10 * Micros.MINUTE;

    public Policy {
        routes = routes.stream().map(List::copyOf).toList();
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        if (k < 1 || k > MAX_K) {
            throw new BadInputException("k is from 1 to " + MAX_K + ", not " + k);
        }
        if (moveTimeoutMicros < 1 || moveTimeoutMicros > Micros.DAY) {
            throw new BadInputException("a move's time-out is above 0 and at most a day, not "
                    + Micros.toSeconds(moveTimeoutMicros) + " s");
        }
    }

    /** With no limits, and exact planners inline. */
    public Policy(
            String rsa,
            String defrag,
            Map<String, String> parameters,
            int k,
            PathOrder pathOrder,
            long moveTimeoutMicros) {
        this(rsa, defrag, parameters, k, pathOrder, moveTimeoutMicros, Limits.DEFAULT, SolverDrive.INLINE, List.of());
    }

    public static Policy of(String rsa, String defrag) {
        return new Policy(rsa, defrag, Map.of(), DEFAULT_K, PathOrder.KM, DEFAULT_MOVE_TIMEOUT);
    }

    public Policy with(String parameter, String value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.put(parameter, value);
        return new Policy(rsa, defrag, changed, k, pathOrder, moveTimeoutMicros, limits, solver, routes);
    }

    public Policy with(Limits newLimits) {
        return new Policy(rsa, defrag, parameters, k, pathOrder, moveTimeoutMicros, newLimits, solver, routes);
    }

    public Policy with(SolverDrive newSolver) {
        return new Policy(rsa, defrag, parameters, k, pathOrder, moveTimeoutMicros, limits, newSolver, routes);
    }

    public Policy withDefrag(String newDefrag) {
        return new Policy(rsa, newDefrag, parameters, k, pathOrder, moveTimeoutMicros, limits, solver, routes);
    }

    /** Whether the strategy and its parameters are the same, so that its trigger and its solver can go on. */
    public boolean hasStrategyOf(Policy other) {
        return defrag.equals(other.defrag) && parameters.equals(other.parameters);
    }

    public Policy withRoutes(List<List<String>> given) {
        return new Policy(rsa, defrag, parameters, k, pathOrder, moveTimeoutMicros, limits, solver, given);
    }
}
