package io.flextwin.core.engine;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Width;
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
    private final ServiceAdmission services;

    Admission(Ledger ledger, Defragmenter defragmenter, Migrator migrator, ServiceAdmission services) {
        this.services = services;
        this.ledger = ledger;
        this.state = ledger.state();
        this.defragmenter = defragmenter;
        this.migrator = migrator;
    }

    void serve(Input.SetUp request, long now) {
        Protection protection = request.protection();
        // A promise of nothing is no protection, and such a connection is restored like any other.
        if (protection != null && protection.beta() < 1) {
            services.serve(request, protection, now);
            return;
        }
        Algorithms algorithms = ledger.algorithms();
        List<Route> candidates = algorithms.routes().between(request.source(), request.destination());
        Width width = algorithms.routes().widthOf(request.slots(), request.gbps());
        Placement placement = algorithms.rsa().assign(candidates, width, state.taken());
        if (placement != null) {
            ledger.record(new Fact.Established(now, request.id(), placement, false, request.gbps(), false));
            return;
        }
        BlockReason reason = BlockReason.of(candidates, width, state.taken());
        boolean lacksOnlyRoom = reason == BlockReason.FRAGMENTATION || reason == BlockReason.NO_CAPACITY;
        if (!lacksOnlyRoom || !defragmenter.makeRoom(request, candidates, width, now)) {
            int slots = request.gbps() == 0
                    ? request.slots() + state.spec().transmission().guardSlots()
                    : nominalSlots(candidates, width);
            ledger.record(new Fact.Blocked(
                    now, request.id(), request.source(), request.destination(), slots, reason, request.gbps()));
        }
    }

    /** The width on the first candidate within reach, or 0. */
    static int nominalSlots(List<Route> candidates, Width width) {
        return candidates.stream()
                .mapToInt(width::on)
                .filter(slots -> slots != Width.OUT_OF_REACH)
                .findFirst()
                .orElse(0);
    }

    void mirror(Input.ReportSetUp report, long now) {
        List<Fibre> hops = new ArrayList<>();
        for (int hop = 0; hop < report.route().size() - 1; hop++) {
            Optional<Fibre> free = fibresOf(report, hop, state.network()).stream()
                    .filter(fibre -> !isDown(fibre))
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
        ledger.record(new Fact.Established(now, report.id(), placement, true, report.gbps(), false));
    }

    /** The fibres that a hop of a report may mean. */
    static List<Fibre> fibresOf(Input.ReportSetUp report, int hop, Network network) {
        return network.between(report.route().get(hop), report.route().get(hop + 1)).stream()
                .filter(fibre -> report.fibres().isEmpty() || report.fibres().get(hop) == fibre.number())
                .toList();
    }

    private String describeCollision(Input.ReportSetUp report, int hop) {
        Network network = state.network();
        Fibre fibre = fibresOf(report, hop, network).get(0);
        Route link = network.routeOver(List.of(fibre));
        Placement wanted = new Placement(link, report.firstSlot(), report.slots());
        String owner = state.connections().stream()
                .filter(connection ->
                        !connection.dark() && connection.placement().overlaps(wanted))
                .findFirst()
                .map(connection -> "connection '" + connection.id() + "'")
                .orElse(
                        isDown(fibre)
                                ? "a link that is down"
                                : state.lit().isFree(wanted) ? "slots that a plan holds" : "reserved slots");
        return "the report of " + String.join(" > ", report.route()) + " puts " + wanted + " over " + owner;
    }

    private boolean isDown(Fibre fibre) {
        return state.outage().links().contains(state.network().linkOf(fibre.number()));
    }

    void tearDown(String id, long now) {
        Connection connection = state.connection(id);
        Service service = state.service(id);
        if (connection != null) {
            release(connection, now);
        } else if (service != null) {
            services.end(service, now).forEach(lightpath -> release(requireNonNull(state.connection(lightpath)), now));
        } else {
            Fact.Deferred deferred = state.underway().waiting(id);
            if (deferred != null) {
                ledger.record(deferred.blockedAt(now));
            }
            ledger.record(new Fact.Forgotten(now, id));
            return;
        }
        defragmenter.consider(Trigger.Occasion.RELEASE, now);
    }

    private void release(Connection connection, long now) {
        String id = connection.id();
        PlanRun run = state.underway().runOf(id);
        if (run != null) {
            migrator.cancelMovesOf(id, run, now);
        }
        ledger.record(new Fact.Released(now, id, connection.placement(), connection.ofService()));
        if (run != null) {
            migrator.proceed(run, now);
        }
    }
}
