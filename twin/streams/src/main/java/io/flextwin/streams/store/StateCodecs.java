package io.flextwin.streams.store;

import io.flextwin.avro.Deferred;
import io.flextwin.avro.StoredConnection;
import io.flextwin.avro.StoredControl;
import io.flextwin.avro.StoredMeters;
import io.flextwin.avro.StoredPlan;
import io.flextwin.avro.StoredStart;
import io.flextwin.avro.StoredWait;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.migration.MoveState;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Control;
import io.flextwin.core.state.Meters;
import io.flextwin.core.state.Planning;
import io.flextwin.schemas.Codec;
import io.flextwin.schemas.mapping.Enums;
import io.flextwin.schemas.mapping.FactMapping;
import io.flextwin.schemas.mapping.NetworkMapping;
import io.flextwin.schemas.mapping.PlanMapping;
import io.flextwin.schemas.mapping.ServiceMapping;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** The parts of a twin's state, as they are stored. */
final class StateCodecs {
    static final Codec<Control, StoredControl> CONTROL = new Codec<>(
            StoredControl.class,
            control -> new StoredControl(
                    NetworkMapping.encode(control.spec()),
                    NetworkMapping.encode(control.policy()),
                    control.triggerMemory(),
                    control.planning().lastPlan(),
                    control.planning().lastRequest(),
                    control.planning().requestedAt(),
                    control.planning().lastAnswered(),
                    control.planning().recent().stream()
                            .map(start -> new StoredStart(start.time(), start.moves()))
                            .toList(),
                    control.runningPlans(),
                    control.waiting().stream()
                            .map(wait -> new StoredWait(wait.time(), (Deferred) FactMapping.event(wait)))
                            .toList(),
                    List.copyOf(control.downLinks())),
            stored -> new Control(
                    NetworkMapping.decode(stored.getSpec()),
                    NetworkMapping.decode(stored.getPolicy()),
                    new TreeMap<>(stored.getTriggerMemory()),
                    new Planning(
                            stored.getLastPlan(),
                            stored.getLastRequest(),
                            stored.getRequestedAtMicros(),
                            stored.getLastAnswered(),
                            stored.getRecentPlans().stream()
                                    .map(start -> new Planning.Start(start.getTimeMicros(), start.getMoves()))
                                    .toList()),
                    List.copyOf(stored.getRunningPlans()),
                    stored.getWaiting().stream()
                            .map(wait -> (Fact.Deferred) FactMapping.fact(wait.getTimeMicros(), wait.getDeferred()))
                            .toList(),
                    new TreeSet<>(stored.getDownLinks())));

    static final Codec<Fact.RateChanged, io.flextwin.avro.Fact> IMPAIRMENT =
            new Codec<>(io.flextwin.avro.Fact.class, change -> FactMapping.encode(new Sequenced<>(0, change)), stored ->
                    (Fact.RateChanged) FactMapping.decode(stored).value());

    static final Codec<Service, io.flextwin.avro.Service> SERVICE =
            new Codec<>(io.flextwin.avro.Service.class, ServiceMapping::encodeService, ServiceMapping::decodeService);

    static final Codec<Meters, StoredMeters> METERS =
            new Codec<>(StoredMeters.class, StateCodecs::encode, StateCodecs::decode);

    static final Codec<Connection, StoredConnection> CONNECTION = new Codec<>(
            StoredConnection.class,
            connection -> new StoredConnection(
                    connection.id(),
                    NetworkMapping.encode(connection.placement()),
                    connection.serial(),
                    connection.dark(),
                    connection.gbps(),
                    connection.ofService()),
            stored -> new Connection(
                    stored.getId(),
                    NetworkMapping.decode(stored.getPlacement()),
                    stored.getSerial(),
                    stored.getDark(),
                    stored.getGbps(),
                    stored.getOfService()));

    static final Codec<PlanStatus, StoredPlan> PLAN = new Codec<>(
            StoredPlan.class,
            status -> new StoredPlan(
                    PlanMapping.encode(status.plan()),
                    status.progress().moves().stream()
                            .map(state -> Enums.as(io.flextwin.avro.MoveState.class, state))
                            .toList(),
                    status.progress().departed(),
                    status.progress().stepStarted(),
                    status.progress().latencyMicros(),
                    status.progress().failed(),
                    status.progress().ended()),
            stored -> new PlanStatus(
                    PlanMapping.decode(stored.getPlan()),
                    new PlanProgress(
                            stored.getMoves().stream()
                                    .map(state -> Enums.as(MoveState.class, state))
                                    .toList(),
                            stored.getDeparted(),
                            stored.getStepStartedMicros(),
                            stored.getLatencyMicros(),
                            stored.getFailed(),
                            stored.getEnded())));

    private StateCodecs() {}

    private static StoredMeters encode(Meters meters) {
        Map<String, Long> totals = new LinkedHashMap<>();
        meters.totals().asMap().forEach((counter, count) -> totals.put(counter.name(), count));
        Meters.OpenWindow window = meters.window();
        return new StoredMeters(
                meters.sequence(),
                meters.clock(),
                totals,
                window.start(),
                window.requests(),
                window.blocked(),
                window.requestedSlots(),
                window.blockedSlots(),
                window.requestedMbps(),
                window.blockedMbps(),
                window.slotMicros());
    }

    private static Meters decode(StoredMeters stored) {
        Map<Counter, Long> totals = new EnumMap<>(Counter.class);
        stored.getTotals().forEach((name, count) -> totals.put(Counter.valueOf(name), count));
        return new Meters(
                stored.getSequence(),
                stored.getClockMicros(),
                Totals.of(totals),
                new Meters.OpenWindow(
                        stored.getWindowStartMicros(),
                        stored.getWindowRequests(),
                        stored.getWindowBlocked(),
                        stored.getWindowRequestedSlots(),
                        stored.getWindowBlockedSlots(),
                        stored.getWindowRequestedMbps(),
                        stored.getWindowBlockedMbps(),
                        stored.getWindowSlotMicros()));
    }
}
