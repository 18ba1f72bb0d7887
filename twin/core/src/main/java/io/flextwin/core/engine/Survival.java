package io.flextwin.core.engine;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Fact.RateChanged.Status;
import io.flextwin.core.event.Fact.RateChanged.Toll;
import io.flextwin.core.event.Limits;
import io.flextwin.core.metrics.Decision;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.protection.Service;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What follows from cuts and repairs. A connection over a cut link keeps its slots, so that the repair brings it back. An
 * unprotected one is also restored on another route where there is room, and a service lives on its other flows.
 */
final class Survival {
    /** Parts of a rate need not add up to it exactly. */
    private static final double GBPS_TOLERANCE = 1e-6;

    /** Keeps a plan's record small. The rest follow when it ends. */
    private static final int MOST_MOVES = 2_000;

    private final Ledger ledger;
    private final TwinState state;
    private final Migrator migrator;

    Survival(Ledger ledger, Migrator migrator) {
        this.ledger = ledger;
        this.state = ledger.state();
        this.migrator = migrator;
    }

    void cut(int link, long now) {
        if (!state.outage().links().contains(link)) {
            ledger.record(new Fact.LinkCut(now, link));
            migrator.avoidCut(now);
            restore(now);
            report(Status.RESTORED, now);
        }
    }

    void repair(int link, long now) {
        if (state.outage().links().contains(link)) {
            ledger.record(new Fact.LinkRepaired(now, link));
            restore(now);
            report(Status.REPAIRED, now);
        }
    }

    /** Looks again, after a plan or a window has ended; {@code retry} says whether to seek room for what is lost. */
    void review(boolean retry, long now) {
        if (!state.outage().isOver()) {
            if (retry) {
                restore(now);
            }
            report(Status.RESTORED, now);
        }
    }

    /** One parallel step, highest rate first. It is no defragmentation, so of the limits only pins and advisory hold. */
    private void restore(long now) {
        Limits limits = state.policy().limits();
        List<Connection> hit = state.connections().stream()
                .filter(connection -> isCut(connection) && !connection.ofService() && !limits.advisory())
                .filter(connection -> state.underway().runOf(connection.id()) == null
                        && !limits.pinned().contains(connection.id()))
                .sorted(Comparator.comparingDouble(connection -> -rateOf(connection)))
                .toList();
        CandidateRoutes routes = ledger.algorithms().routes();
        Spectrum spectrum = state.taken().copy();
        List<Move> moves = new ArrayList<>();
        for (Connection connection : hit) {
            Placement old = connection.placement();
            spectrum.release(old);
            Placement target = ledger.algorithms()
                    .rsa()
                    .assign(
                            routes.between(old.route().source(), old.route().destination()),
                            routes.widthOf(connection),
                            spectrum);
            spectrum.cover(old);
            if (target != null && moves.size() < MOST_MOVES) {
                spectrum.cover(target);
                moves.add(new Move(connection.id(), Move.Kind.RESTORE, old, target));
            }
        }
        if (!moves.isEmpty()) {
            String reason = state.outage().links().stream()
                    .map(state.network()::describeLink)
                    .collect(Collectors.joining(", ", "down: ", ""));
            migrator.start(new Plan(
                    state.lastPlan() + 1,
                    now,
                    Plan.RESTORATION,
                    reason,
                    Map.of(),
                    PlannedMove.inOrder(List.of(moves))));
        }
    }

    /** Records each rate that is not as last recorded; {@code whole} is the status of those that are whole again. */
    private void report(Status whole, long now) {
        Set<String> recovered = new TreeSet<>(state.outage().impaired().keySet());
        for (Connection connection : state.connections()) {
            if (!connection.ofService() && isCut(connection)) {
                Status status = state.underway().runOf(connection.id()) == null ? Status.LOST : Status.RESTORING;
                impair(connection.id(), status, rateOf(connection), 0, 0, now);
                recovered.remove(connection.id());
            }
        }
        for (Service service : state.services()) {
            double delivered = deliveredBy(
                    service,
                    flow -> flow.lightpaths().stream().noneMatch(id -> isCut(requireNonNull(state.connection(id)))));
            if (delivered < service.gbps()) {
                impair(
                        service.id(),
                        delivered > 0 ? Status.SQUEEZED : Status.LOST,
                        service.gbps(),
                        delivered,
                        service.protection().promised(service.gbps()),
                        now);
                recovered.remove(service.id());
            }
        }
        for (String id : recovered) {
            double gbps = requireNonNull(state.outage().impaired().get(id)).gbps();
            ledger.record(new Fact.RateChanged(now, id, whole, gbps, gbps, false, Toll.NONE));
        }
    }

    private void impair(String id, Status status, double gbps, double delivered, double promised, long now) {
        Fact.RateChanged old = state.outage().impaired().get(id);
        if (old != null && old.status() == status && old.deliveredGbps() == delivered) {
            return;
        }
        double worstBefore = old == null ? 0 : old.toll().worstGbps();
        double worst = status == Status.RESTORING ? worstBefore : Math.max(worstBefore, gbps - delivered);
        boolean breach = delivered < promised - GBPS_TOLERANCE;
        boolean breachedBefore = gbps - worstBefore < promised - GBPS_TOLERANCE;
        ledger.record(new Fact.RateChanged(
                now,
                id,
                status,
                gbps,
                delivered,
                breach,
                new Toll(worst, worst - worstBefore, breach && !breachedBefore)));
    }

    /** What arrives over the flows that work, and no more than the service's rate. */
    static double deliveredBy(Service service, Predicate<Service.Flow> works) {
        double sum = service.flows().stream()
                .filter(works)
                .mapToDouble(Service.Flow::gbps)
                .sum();
        return sum >= service.gbps() - GBPS_TOLERANCE ? service.gbps() : sum;
    }

    private boolean isCut(Connection connection) {
        return !ledger.algorithms().routes().isUp(connection.placement().route());
    }

    private static double rateOf(Connection connection) {
        return Decision.nominalGbps(connection.placement().slots(), connection.gbps());
    }
}
