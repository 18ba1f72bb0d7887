package io.flextwin.streams;

import io.flextwin.avro.LinkState;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.rsa.BlockReason;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.streams.errors.InvalidStateStoreException;

/** The twin's metrics. They are read from the stores, so counters go on from where they were after a restart. */
public final class TwinMetrics {
    private final TwinQueries queries;
    private final MeterRegistry registry;
    private final Map<Series, Double> values = new ConcurrentHashMap<>();

    private record Series(String name, Tags tags) {}

    public TwinMetrics(TwinQueries queries, MeterRegistry registry) {
        this.queries = queries;
        this.registry = registry;
    }

    /** Reads the stores. Call it before each scrape. */
    public synchronized void refresh() {
        try {
            queries.networks().forEach(this::read);
            Map<String, Long> deadLetters = queries.deadLetters();
            for (Rejection.Reason kind : Rejection.Reason.values()) {
                String reason = Names.of(kind);
                count(
                        "dead.letters",
                        "Inputs that went to dead letters",
                        Tags.of("reason", reason),
                        deadLetters.getOrDefault(reason, 0L));
            }
        } catch (InvalidStateStoreException restoring) {
            // The last values stand until the stores are back.
        }
    }

    private void read(TwinQueries.Summary network) {
        Tags tags = Tags.of("network", network.id());
        Totals totals = network.meters().totals();
        count("requests", "Set-ups decided", tags, totals.get(Counter.REQUESTS));
        count("requested.slots", "Slots asked for", tags, totals.get(Counter.REQUESTED_SLOTS));
        count("blocked.slots", "Slots blocked", tags, totals.get(Counter.BLOCKED_SLOTS));
        for (BlockReason reason : BlockReason.values()) {
            count(
                    "blocked.requests",
                    "Set-ups blocked",
                    tags.and("reason", Names.of(reason)),
                    totals.get(Counter.blockedFor(reason)));
        }
        count(
                "discrepancies",
                "Reports and device alarms that contradict the twin",
                tags,
                totals.get(Counter.DISCREPANCIES));
        count("deferred.requests", "Set-ups that waited for room to be made", tags, totals.get(Counter.DEFERRED));
        count("plans", "Defragmentation plans started", tags, totals.get(Counter.OPERATIONS));
        count("reconfigurations", "Connections brought to a new place", tags, totals.get(Counter.RECONFIGURATIONS));
        count("moves", "Moves made", tags, totals.get(Counter.MOVES));
        count("failed.moves", "Moves refused or timed out", tags, totals.get(Counter.FAILED_MOVES));
        count("disruptions", "Connections suspended by a plan", tags, totals.get(Counter.DISRUPTED));
        count("dark.seconds", "Dark time of all connections", tags, Micros.toSeconds(totals.get(Counter.DARK_MICROS)));
        count("requested.gbps", "Bandwidth asked for", tags, totals.gbps(Counter.REQUESTED_MBPS));
        count("blocked.gbps", "Bandwidth blocked", tags, totals.gbps(Counter.BLOCKED_MBPS));
        count("cuts", "Links cut", tags, totals.get(Counter.CUTS));
        count(
                "squeezed.gbps",
                "What services gave up when they were squeezed",
                tags,
                totals.gbps(Counter.SQUEEZED_MBPS));
        count("restored.gbps", "Rate restored on other routes", tags, totals.gbps(Counter.RESTORED_MBPS));
        count("lost.gbps", "Rate of what was left with nothing", tags, totals.gbps(Counter.LOST_MBPS));
        count(
                "sla.breaches",
                "Times that a service got less than it was promised",
                tags,
                totals.get(Counter.SLA_BREACHES));
        count("facts", "Facts recorded", tags, network.meters().sequence());

        gauge("connections", "Connections carried", tags, network.connections());

        gauge(
                "down.links",
                "Links that are cut",
                tags,
                network.control().downLinks().size());
        gauge(
                "undelivered.gbps",
                "What connections and services lack of their rates now",
                tags,
                network.impaired().stream()
                        .mapToDouble(Fact.RateChanged::affectedGbps)
                        .sum());
        gauge(
                "running.plans",
                "Plans being carried out",
                tags,
                network.control().runningPlans().size());
        gauge(
                "event.time.seconds",
                "The network's clock",
                tags,
                Micros.toSeconds(network.meters().clock()));
        Optional<Window> window = queries.lastWindow(network);
        gauge(
                "window.bbp.ratio",
                "Instant bandwidth blocking of the last window",
                tags,
                window.map(Window::bbp).orElse(Double.NaN));
        gauge(
                "window.utilization.ratio",
                "Utilization of the last window",
                tags,
                window.map(Window::utilization).orElse(Double.NaN));
        for (LinkState link : queries.links(network.id())) {
            Tags fibre = tags.and(
                    "fibre",
                    String.valueOf(link.getFibre()),
                    "source",
                    link.getSource(),
                    "destination",
                    link.getDestination());
            gauge(
                    "link.utilization.ratio",
                    "Lit slots over those not reserved",
                    fibre,
                    Totals.ratio(
                            link.getLitSlots(),
                            link.getSlots() - BitSet.valueOf(link.getReserved()).cardinality()));
            gauge(
                    "link.scattered.ratio",
                    "Share of the free slots outside the widest free block",
                    fibre,
                    link.getFragmentation());
            gauge(
                    "link.fragmentation.ratio",
                    "Changes between a lit and an unlit slot, over the slots",
                    fibre,
                    link.getFragmentationRatio());
            gauge("link.high.slot.mark", "The highest lit slot, counted from 1", fibre, link.getHighSlotMark());
            gauge("link.eta", "The sum of the highest slots of the holes below lit slots", fibre, link.getEta());
        }
    }

    private void count(String name, String description, Tags tags, Number value) {
        Series series = new Series("flextwin." + name, tags);
        if (values.put(series, value.doubleValue()) == null) {
            FunctionCounter.builder(series.name(), values, all -> all.getOrDefault(series, 0.0))
                    .description(description)
                    .tags(tags)
                    .register(registry);
        }
    }

    private void gauge(String name, String description, Tags tags, Number value) {
        Series series = new Series("flextwin." + name, tags);
        if (values.put(series, value.doubleValue()) == null) {
            Gauge.builder(series.name(), values, all -> all.getOrDefault(series, 0.0))
                    .description(description)
                    .tags(tags)
                    .register(registry);
        }
    }
}
