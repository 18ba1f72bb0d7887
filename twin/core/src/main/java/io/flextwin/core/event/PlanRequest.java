package io.flextwin.core.event;

import io.flextwin.core.Internal;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Set;

/**
 * All that the solver worker needs to plan.
 *
 * @param id counts a network's requests from 1
 * @param movable the connections that may move, oldest first
 * @param fixed every other block that is lit or held
 * @param mostMoves how many moves the operator's cap still allows
 */
@Internal
public record PlanRequest(
        long id,
        long time,
        String reason,
        NetworkSpec spec,
        Policy policy,
        List<Connection> movable,
        List<Placement> fixed,
        int mostMoves,
        Set<Integer> downLinks) {}
