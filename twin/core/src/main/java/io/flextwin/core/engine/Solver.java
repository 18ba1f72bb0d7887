package io.flextwin.core.engine;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.spectrum.Spectrum;
import java.util.List;
import java.util.Map;

/** Answers a {@link PlanRequest}, as the solver worker does. */
public final class Solver {
    private Solver() {}

    /** A planner's failure is part of the answer, so that the twin stops waiting and records it. */
    public static Input.PlanProposed answer(PlanRequest request) {
        try {
            Algorithms algorithms = Algorithms.of(request.policy(), request.spec());
            algorithms.routes().avoid(request.downLinks());
            Algorithms.Defrag defrag = requireNonNull(algorithms.defrag());

            Spectrum spectrum = request.spec().emptySpectrum();
            request.movable().forEach(connection -> spectrum.occupy(connection.placement()));
            request.fixed().forEach(spectrum::cover);
            Proposal proposal =
                    defrag.planner().plan(new Snapshot(spectrum, request.movable(), request.mostMoves(), null));
            return new Input.PlanProposed(
                    request.time(), request.id(), request.reason(), proposal.steps(), proposal.figures(), null);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            return failure(request, e.toString());
        }
    }

    public static Input.PlanProposed failure(PlanRequest request, String why) {
        return new Input.PlanProposed(request.time(), request.id(), request.reason(), List.of(), Map.of(), why);
    }
}
