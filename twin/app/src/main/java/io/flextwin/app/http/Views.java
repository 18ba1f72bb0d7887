package io.flextwin.app.http;

import io.flextwin.avro.LinkState;
import io.flextwin.avro.PlannedMove;
import io.flextwin.core.engine.WhatIf;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.FrequencySlot;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.PlainJson;
import io.flextwin.schemas.mapping.FactMapping;
import io.flextwin.schemas.mapping.NetworkMapping;
import io.flextwin.schemas.mapping.PlanMapping;
import io.flextwin.schemas.mapping.ServiceMapping;
import io.flextwin.schemas.mapping.WindowMapping;
import io.flextwin.streams.store.KeptPlan;
import io.flextwin.streams.store.TwinQueries;
import io.flextwin.streams.twin.LinkStates;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;

/** The bodies of the API's answers. Where a topic carries the same thing, the field names are its schema's. */
public final class Views {
    private Views() {}

    static Map<String, Object> network(TwinQueries.Summary network, List<Fact.RateChanged> impaired) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", network.id());
        fields.put("sequence", network.meters().sequence());
        fields.put("timeMicros", network.meters().clock());
        fields.put("connections", network.connections());
        fields.put("runningPlans", network.control().runningPlans());
        fields.put("downLinks", network.control().downLinks());
        fields.put("impaired", impaired.stream().map(Views::rate).toList());
        fields.put("totals", Json.totals(network.meters().totals()));
        fields.put("policy", policy(network.control().policy()));
        return fields;
    }

    static Map<String, Object> networkWithSpec(TwinQueries.Summary network, List<Fact.RateChanged> impaired) {
        Map<String, Object> fields = network(network, impaired);
        fields.put("spec", fieldsOf(NetworkMapping.encode(network.control().spec())));
        return fields;
    }

    /** All that a picture of the network needs, at one moment. */
    public static Map<String, Object> state(String network, TwinState state) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("sequence", state.sequence());
        fields.put("timeMicros", state.clock());
        fields.put("downLinks", state.outage().links());
        fields.put("runningPlans", state.control().runningPlans());
        fields.put("policy", policy(state.policy()));
        fields.put("totals", Json.totals(state.totals()));
        fields.put(
                "links",
                IntStream.range(0, state.network().fibreCount())
                        .mapToObj(fibre -> link(LinkStates.of(network, fibre, state)))
                        .toList());
        fields.put("connections", connections(List.copyOf(state.connections()), state.spec()));
        return fields;
    }

    public static Map<String, Object> policy(Policy policy) {
        return fieldsOf(NetworkMapping.encode(policy));
    }

    public static Map<String, Object> plan(Plan plan) {
        return fieldsOf(PlanMapping.encode(plan));
    }

    static Map<String, Object> snapshot(Checkpoint network) {
        NetworkSpec spec = network.control().spec();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("spec", fieldsOf(NetworkMapping.encode(spec)));
        fields.put("downLinks", network.control().downLinks());
        fields.put("connections", connections(network.connections(), spec));
        fields.put("services", network.services().stream().map(Views::service).toList());
        return fields;
    }

    static Map<String, Object> service(Service service) {
        return fieldsOf(ServiceMapping.encodeService(service));
    }

    static Map<String, Object> whatIf(WhatIf cut, Topology topology) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("link", cut.link());
        fields.put("a", topology.links().get(cut.link()).a());
        fields.put("b", topology.links().get(cut.link()).b());
        fields.put("alreadyDown", cut.alreadyDown());
        fields.put("restoredGbps", cut.gbps(Fact.RateChanged.Status.RESTORED));
        fields.put("squeezedGbps", cut.gbps(Fact.RateChanged.Status.SQUEEZED));
        fields.put("lostGbps", cut.gbps(Fact.RateChanged.Status.LOST));
        fields.put("slaBreaches", cut.slaBreaches());
        fields.put("outcomes", cut.outcomes().stream().map(Views::rate).toList());
        return fields;
    }

    private static Map<String, Object> rate(Fact.RateChanged change) {
        return fieldsOf(FactMapping.event(change));
    }

    static Map<String, Object> link(LinkState link) {
        Map<String, Object> fields = fieldsOf(link);
        fields.put("lit", blocks(link.getLit()));
        fields.put("held", blocks(link.getHeld()));
        fields.put("reserved", blocks(link.getReserved()));
        return fields;
    }

    static List<Map<String, Object>> connections(List<Connection> connections, NetworkSpec spec) {
        Network network = spec.network();
        return connections.stream()
                .map(connection ->
                        connection(connection, network.km(connection.placement().route()), spec.transmission()))
                .toList();
    }

    private static Map<String, Object> connection(Connection connection, double km, Transmission transmission) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", connection.id());
        fields.putAll(fieldsOf(NetworkMapping.encode(connection.placement())));
        FrequencySlot grid = FrequencySlot.of(
                connection.placement().firstSlot(), connection.placement().slots());
        Modulation format = connection.gbps() > 0 || connection.ofService() ? transmission.formatFor(km) : null;
        fields.put("n", grid.n());
        fields.put("m", grid.m());
        fields.put("centreTerahertz", grid.centreTerahertz());
        fields.put("km", km);
        fields.put("gbps", connection.gbps());
        if (format != null) {
            fields.put("modulation", format.name());
        }
        fields.put("ofService", connection.ofService());
        fields.put("dark", connection.dark());
        return fields;
    }

    static Map<String, Object> window(Window window) {
        return fieldsOf(WindowMapping.encode(window));
    }

    static Map<String, Object> planSummary(KeptPlan kept) {
        Plan plan = kept.status().plan();
        PlanProgress progress = kept.status().progress();
        String advice = kept.approved() ? "APPROVED" : "ADVISED";
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", plan.id());
        fields.put("timeMicros", plan.time());
        fields.put("planner", plan.planner());
        fields.put("reason", plan.reason());
        fields.put("figures", plan.figures());
        fields.put(
                "state",
                plan.advisory() ? advice : !progress.ended() ? "RUNNING" : progress.failed() ? "FAILED" : "DONE");
        fields.put("steps", plan.steps());
        fields.put("moveCount", plan.moves().size());
        fields.put("latencyMicros", progress.latencyMicros());
        return fields;
    }

    static Map<String, Object> planWithMoves(KeptPlan kept) {
        PlanStatus status = kept.status();
        List<Map<String, Object>> moves = new ArrayList<>();
        for (PlannedMove planned : PlanMapping.encode(status.plan()).getMoves()) {
            Map<String, Object> move = fieldsOf(planned);
            move.put("state", status.progress().moves().get(moves.size()));
            moves.add(move);
        }
        Map<String, Object> fields = planSummary(kept);
        fields.put("moves", moves);
        return fields;
    }

    /** A run of slots. */
    record Block(int firstSlot, int slots) {}

    private static List<Block> blocks(ByteBuffer bytes) {
        BitSet slots = BitSet.valueOf(bytes);
        List<Block> blocks = new ArrayList<>();
        for (int first = slots.nextSetBit(0); first >= 0; first = slots.nextSetBit(slots.nextClearBit(first))) {
            blocks.add(new Block(first, slots.nextClearBit(first) - first));
        }
        return blocks;
    }

    private static Map<String, Object> fieldsOf(SpecificRecord record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        PlainJson.write(record).properties().forEach(field -> fields.put(field.getKey(), field.getValue()));
        return fields;
    }
}
