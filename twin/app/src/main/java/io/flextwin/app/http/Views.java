package io.flextwin.app.http;

import io.flextwin.avro.LinkState;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.schemas.mapping.NetworkMapping;
import io.flextwin.schemas.mapping.PlanMapping;
import io.flextwin.schemas.mapping.WindowMapping;
import io.flextwin.streams.TwinQueries;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** The bodies of the API's answers. Where a topic carries the same thing, the field names are its schema's. */
public final class Views {
    private Views() {}

    static Map<String, Object> network(TwinQueries.Summary network) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", network.id());
        fields.put("sequence", network.meters().sequence());
        fields.put("timeMicros", network.meters().clock());
        fields.put("connections", network.connections());
        fields.put("runningPlans", network.control().runningPlans());
        fields.put("totals", Json.totals(network.meters().totals()));
        fields.put("policy", policy(network.control().policy()));
        return fields;
    }

    static Map<String, Object> networkWithSpec(TwinQueries.Summary network) {
        Map<String, Object> fields = network(network);
        fields.put("spec", fieldsOf(NetworkMapping.encode(network.control().spec())));
        return fields;
    }

    public static Map<String, Object> policy(Policy policy) {
        return fieldsOf(NetworkMapping.encode(policy));
    }

    public static Map<String, Object> plan(Plan plan) {
        return fieldsOf(PlanMapping.encode(plan));
    }

    static Map<String, Object> snapshot(NetworkSpec spec, List<Connection> connections) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("spec", fieldsOf(NetworkMapping.encode(spec)));
        fields.put("connections", connections.stream().map(Views::connection).toList());
        return fields;
    }

    static Map<String, Object> link(LinkState link) {
        Map<String, Object> fields = fieldsOf(link);
        fields.put("lit", blocks(link.getLit()));
        fields.put("held", blocks(link.getHeld()));
        return fields;
    }

    static Map<String, Object> connection(Connection connection) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", connection.id());
        fields.putAll(fieldsOf(NetworkMapping.encode(connection.placement())));
        fields.put("dark", connection.dark());
        return fields;
    }

    static Map<String, Object> window(Window window) {
        return fieldsOf(WindowMapping.encode(window));
    }

    static Map<String, Object> planSummary(PlanStatus status) {
        Plan plan = status.plan();
        PlanProgress progress = status.progress();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", plan.id());
        fields.put("timeMicros", plan.time());
        fields.put("planner", plan.planner());
        fields.put("reason", plan.reason());
        fields.put("figures", plan.figures());
        fields.put(
                "state",
                plan.advisory() ? "ADVISED" : !progress.ended() ? "RUNNING" : progress.failed() ? "FAILED" : "DONE");
        fields.put("steps", plan.steps());
        fields.put("moveCount", plan.moves().size());
        fields.put("latencyMicros", progress.latencyMicros());
        return fields;
    }

    static Map<String, Object> planWithMoves(PlanStatus status) {
        List<Map<String, Object>> moves = new ArrayList<>();
        for (io.flextwin.avro.PlannedMove planned :
                PlanMapping.encode(status.plan()).getMoves()) {
            Map<String, Object> move = fieldsOf(planned);
            move.put("state", status.progress().moves().get(moves.size()));
            moves.add(move);
        }
        Map<String, Object> fields = planSummary(status);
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
        for (Schema.Field field : record.getSchema().getFields()) {
            fields.put(field.name(), plain(record.get(field.pos())));
        }
        return fields;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Views::plain).toList();
        }
        return value instanceof SpecificRecord record ? fieldsOf(record) : value;
    }
}
