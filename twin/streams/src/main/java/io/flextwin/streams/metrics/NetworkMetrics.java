package io.flextwin.streams.metrics;

import io.flextwin.avro.LinkState;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Fact;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.streams.store.Statistics;
import io.flextwin.streams.store.Statistics.Distribution;
import io.flextwin.streams.store.Statistics.Occurrence;
import io.flextwin.streams.store.TwinQueries;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** One network's metrics, from its stores. */
final class NetworkMetrics {
    private final Reading reading;
    private final TwinQueries queries;
    private final TwinQueries.Summary network;
    private final Totals totals;
    private final Statistics statistics;
    private final Tags tags;

    NetworkMetrics(Reading reading, TwinQueries queries, TwinQueries.Summary network) {
        this.reading = reading;
        this.queries = queries;
        this.network = network;
        this.totals = network.meters().totals();
        this.statistics = network.progress().statistics();
        this.tags = Tags.of("network", network.id());
    }

    void read() {
        traffic();
        defragmentation();
        devices();
        protection();
        queries.lastWindow(network).ifPresent(this::window);
        queries.links(network.id()).forEach(this::link);
    }

    private void traffic() {
        count("requests", "Set-ups decided", totals.get(Counter.REQUESTS));
        count("requested.slots", "Slots asked for", totals.get(Counter.REQUESTED_SLOTS));
        count("blocked.slots", "Slots blocked", totals.get(Counter.BLOCKED_SLOTS));
        count("requested.gbps", "Bandwidth asked for", totals.gbps(Counter.REQUESTED_MBPS));
        count("blocked.gbps", "Bandwidth blocked", totals.gbps(Counter.BLOCKED_MBPS));
        count("deferred.requests", "Set-ups that waited for room to be made", totals.get(Counter.DEFERRED));
        count(
                "late.inputs",
                "Set-ups and teardowns that were older than the clock",
                statistics.of(Occurrence.LATE_INPUT));
        count("facts", "Facts recorded", network.meters().sequence());
        for (BlockReason reason : BlockReason.values()) {
            reading.count(
                    "blocked.requests",
                    "Set-ups blocked",
                    tags.and("reason", Names.of(reason)),
                    totals.get(Counter.blockedFor(reason)));
        }
        for (int width = 0; width < Statistics.WIDTHS.size(); width++) {
            Tags ofWidth = tags.and("width", Statistics.WIDTHS.get(width));
            reading.count("width.requests", "Set-ups decided, by width in slots", ofWidth, statistics.requests(width));
            reading.count(
                    "width.blocked.requests", "Set-ups blocked, by width in slots", ofWidth, statistics.blocked(width));
        }
        gauge("connections", "Connections and services carried", network.connections());
        gauge(
                "event.time.seconds",
                "The network's clock",
                Micros.toSeconds(network.meters().clock()));
    }

    private void defragmentation() {
        count("plans", "Defragmentation plans started", totals.get(Counter.OPERATIONS));
        byLabel(
                "other.plans",
                "Plans that are no started defragmentation",
                "kind",
                Map.of(
                        "rollback", Occurrence.ROLLBACK_PLAN,
                        "restoration", Occurrence.RESTORATION_PLAN,
                        "advised", Occurrence.ADVISED_PLAN,
                        "rejected", Occurrence.REJECTED_PLAN));
        count("reconfigurations", "Connections brought to a new place", totals.get(Counter.RECONFIGURATIONS));
        count("moves", "Moves made", totals.get(Counter.MOVES));
        count("failed.moves", "Moves refused or timed out", totals.get(Counter.FAILED_MOVES));
        count("disruptions", "Connections suspended by a plan", totals.get(Counter.DISRUPTED));
        gauge(
                "running.plans",
                "Plans being carried out",
                network.control().runningPlans().size());
        gauge(
                "waiting.requests",
                "Set-ups that wait for room now",
                network.control().waiting().size());
        histogram(
                "plan.latency.seconds",
                "From a plan's first command to its last answer",
                Distribution.PLAN_LATENCY,
                Micros.SECOND);
        histogram(
                "dark.time.seconds",
                "How long a connection carried nothing when it was moved",
                Distribution.DARK_TIME,
                Micros.SECOND);
        histogram("plan.moves", "The moves of a plan", Distribution.PLAN_MOVES, 1);
    }

    private void devices() {
        byLabel(
                "device.commands",
                "Commands sent to the devices",
                "command",
                Map.of(
                        "connect",
                        Occurrence.CONNECT_COMMAND,
                        "disconnect",
                        Occurrence.DISCONNECT_COMMAND,
                        "migrate",
                        Occurrence.MIGRATE_COMMAND,
                        "revert",
                        Occurrence.REVERT_COMMAND,
                        "audit",
                        Occurrence.AUDIT_COMMAND,
                        "correct",
                        Occurrence.CORRECT_COMMAND));
        byLabel(
                "device.audits",
                "Audits of the devices that have ended",
                "outcome",
                Map.of(
                        "agreed",
                        Occurrence.AUDIT_AGREED,
                        "differed",
                        Occurrence.AUDIT_DIFFERED,
                        "inconclusive",
                        Occurrence.AUDIT_INCONCLUSIVE,
                        "unanswered",
                        Occurrence.AUDIT_UNANSWERED));
        count(
                "device.mismatches",
                "Connections that an audit found otherwise in the devices",
                totals.get(Counter.MISMATCHES));
        count("retried.moves", "Attempts at a move after its first", totals.get(Counter.RETRIED_MOVES));
        byLabel(
                "device.answers",
                "How the devices answered a move",
                "outcome",
                Map.of(
                        "done",
                        Occurrence.MOVE_DONE,
                        "refused",
                        Occurrence.MOVE_REFUSED,
                        "timed-out",
                        Occurrence.MOVE_TIMED_OUT));
        count(
                "device.alarms",
                "Commands other than moves that the devices could not follow",
                statistics.of(Occurrence.DEVICE_ALARM));
        count("discrepancies", "Reports and device alarms that contradict the twin", totals.get(Counter.DISCREPANCIES));
    }

    private void protection() {
        count("cuts", "Links cut", totals.get(Counter.CUTS));
        count("squeezed.gbps", "What services gave up when they were squeezed", totals.gbps(Counter.SQUEEZED_MBPS));
        count("restored.gbps", "Rate restored on other routes", totals.gbps(Counter.RESTORED_MBPS));
        count("lost.gbps", "Rate of what was left with nothing", totals.gbps(Counter.LOST_MBPS));
        count("sla.breaches", "Times that a service got less than it was promised", totals.get(Counter.SLA_BREACHES));
        gauge(
                "protected.services",
                "Protected services carried",
                statistics.of(Occurrence.SERVICE_ESTABLISHED) - statistics.of(Occurrence.SERVICE_RELEASED));
        gauge("down.links", "Links that are cut", network.control().downLinks().size());
        gauge(
                "undelivered.gbps",
                "What connections and services lack of their rates now",
                queries.impaired(network.id()).stream()
                        .mapToDouble(Fact.RateChanged::affectedGbps)
                        .sum());
    }

    private void window(Window window) {
        gauge("window.bbp.ratio", "Instant bandwidth blocking of the last window", window.bbp());
        gauge("window.utilization.ratio", "Utilization of the last window", window.utilization());
        gauge(
                "window.fragmentation.ratio",
                "Fragmentation at the end of the last window, averaged over the fibres",
                window.fragmentation());
        gauge("window.offered.erlangs", "An estimate of the load offered in the last window", window.offeredErlangs());
        if (window.bbpThreshold() != null) {
            gauge("window.bbp.threshold.ratio", "The BBP at which the trigger fires", window.bbpThreshold());
        }
    }

    private void link(LinkState link) {
        Tags fibre = tags.and(
                "fibre",
                String.valueOf(link.getFibre()),
                "source",
                link.getSource(),
                "destination",
                link.getDestination());
        int usable = link.getSlots() - BitSet.valueOf(link.getReserved()).cardinality();
        reading.gauge(
                "link.utilization.ratio",
                "Lit slots over those not reserved",
                fibre,
                Totals.ratio(link.getLitSlots(), usable));
        reading.gauge(
                "link.fragmentation.ratio",
                "Share of the free slots outside the widest free block",
                fibre,
                link.getFragmentation());
        reading.gauge(
                "link.transitions.ratio",
                "Changes between a lit and an unlit slot, over the slots",
                fibre,
                link.getFragmentationRatio());
        reading.gauge("link.high.slot.mark", "The highest lit slot, counted from 1", fibre, link.getHighSlotMark());
        reading.gauge("link.eta", "The sum of the highest slots of the holes below lit slots", fibre, link.getEta());
        reading.gauge("link.down", "1 while the link is cut", fibre, link.getDown() ? 1 : 0);
    }

    private void histogram(String name, String description, Distribution distribution, double unit) {
        List<Double> bounds = new ArrayList<>();
        List<Long> counts = new ArrayList<>();
        for (int bucket = 0; bucket <= Statistics.BOUNDS_EACH; bucket++) {
            bounds.add(
                    bucket < Statistics.BOUNDS_EACH
                            ? (double) distribution.bound(bucket) / unit
                            : Double.POSITIVE_INFINITY);
            counts.add(statistics.inBucket(distribution, bucket));
        }
        reading.histograms.add(new Reading.Histogram(
                name, description, network.id(), bounds, counts, (double) statistics.sum(distribution) / unit));
    }

    private void byLabel(String name, String description, String label, Map<String, Occurrence> values) {
        values.forEach((value, occurrence) ->
                reading.count(name, description, tags.and(label, value), statistics.of(occurrence)));
    }

    private void count(String name, String description, Number value) {
        reading.count(name, description, tags, value);
    }

    private void gauge(String name, String description, Number value) {
        reading.gauge(name, description, tags, value);
    }
}
