package io.flextwin.core.engine;

import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Serves, mirrors and ends connections. */
final class Admission {
    private final Ledger ledger;
    private final TwinState state;
    private final Defragmenter defragmenter;
    private final Migrator migrator;

    Admission(Ledger ledger, Defragmenter defragmenter, Migrator migrator) {
        this.ledger = ledger;
        this.state = ledger.state();
        this.defragmenter = defragmenter;
        this.migrator = migrator;
    }

    void serve(Input.SetUp request, long now) {
        Algorithms algorithms = ledger.algorithms();
        List<Route> candidates = algorithms.routes().between(request.source(), request.destination());
        Placement placement = algorithms.rsa().assign(candidates, request.slots(), state.taken());
        if (placement != null) {
            ledger.record(new Fact.Established(now, request.id(), placement, false));
            return;
        }
        BlockReason reason = BlockReason.of(candidates, request.slots(), state.taken());
        if (reason == BlockReason.NO_ROUTE || !defragmenter.makeRoom(request, candidates, now)) {
            ledger.record(new Fact.Blocked(
                    now, request.id(), request.source(), request.destination(), request.slots(), reason));
        }
    }

    void mirror(Input.ReportSetUp report, long now) {
        List<Fibre> hops = new ArrayList<>();
        for (int hop = 0; hop < report.route().size() - 1; hop++) {
            Optional<Fibre> free = fibresOf(report, hop, state.network()).stream()
                    .filter(fibre -> state.taken().usedIn(fibre.number(), report.firstSlot(), report.slots()) == 0)
                    .findFirst();
            if (free.isEmpty()) {
                ledger.record(new Fact.Discrepancy(
                        now, report.id(), Fact.Discrepancy.Source.REPORT, describeCollision(report, hop)));
                return;
            }
            hops.add(free.get());
        }
        Placement placement = new Placement(state.network().routeOver(hops), report.firstSlot(), report.slots());
        ledger.record(new Fact.Established(now, report.id(), placement, true));
    }

    /** The fibres that a hop of a report may mean. */
    static List<Fibre> fibresOf(Input.ReportSetUp report, int hop, Network network) {
        return network.between(report.route().get(hop), report.route().get(hop + 1)).stream()
                .filter(fibre -> report.fibres().isEmpty() || report.fibres().get(hop) == fibre.number())
                .toList();
    }

    private String describeCollision(Input.ReportSetUp report, int hop) {
        Network network = state.network();
        Route link = network.routeOver(fibresOf(report, hop, network).subList(0, 1));
        Placement wanted = new Placement(link, report.firstSlot(), report.slots());
        String owner = state.connections().stream()
                .filter(connection ->
                        !connection.dark() && connection.placement().overlaps(wanted))
                .findFirst()
                .map(connection -> "connection '" + connection.id() + "'")
                .orElse("slots that a plan holds");
        return "the report of " + String.join(" > ", report.route()) + " puts " + wanted + " over " + owner;
    }

    void tearDown(String id, long now) {
        Connection connection = state.connection(id);
        if (connection == null) {
            Fact.Deferred deferred = state.waiting(id);
            if (deferred != null) {
                ledger.record(deferred.blockedAt(now));
            }
            ledger.record(new Fact.Forgotten(now, id));
            return;
        }
        PlanRun run = state.runOf(id);
        if (run != null) {
            migrator.cancelMovesOf(id, run, now);
        }
        ledger.record(new Fact.Released(now, id, connection.placement()));
        if (run != null) {
            migrator.proceed(run, now);
        }
        defragmenter.consider(Trigger.Occasion.RELEASE, now);
    }
}
