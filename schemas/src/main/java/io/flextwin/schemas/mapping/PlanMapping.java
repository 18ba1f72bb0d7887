package io.flextwin.schemas.mapping;

import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.spectrum.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Plans and their moves. */
public final class PlanMapping {
    private PlanMapping() {}

    public static io.flextwin.avro.Move encode(Move move) {
        return new io.flextwin.avro.Move(
                move.connection(),
                Enums.as(io.flextwin.avro.MoveKind.class, move.kind()),
                NetworkMapping.encode(move.before()),
                NetworkMapping.encode(move.after()));
    }

    public static Move decode(io.flextwin.avro.Move move) {
        return new Move(
                move.getConnection(),
                Enums.as(Move.Kind.class, move.getKind()),
                NetworkMapping.decode(move.getBefore()),
                NetworkMapping.decode(move.getAfter()));
    }

    public static io.flextwin.avro.Plan encode(Plan plan) {
        List<io.flextwin.avro.PlannedMove> moves = plan.moves().stream()
                .map(planned ->
                        new io.flextwin.avro.PlannedMove(encode(planned.move()), planned.step(), planned.dependsOn()))
                .toList();
        return new io.flextwin.avro.Plan(
                plan.id(), plan.time(), plan.planner(), plan.reason(), plan.figures(), moves, plan.advisory());
    }

    public static Plan decode(io.flextwin.avro.Plan plan) {
        List<PlannedMove> moves = plan.getMoves().stream()
                .map(planned -> new PlannedMove(decode(planned.getMove()), planned.getStep(), planned.getDependsOn()))
                .toList();
        return new Plan(
                plan.getId(),
                plan.getTimeMicros(),
                plan.getPlanner(),
                plan.getReason(),
                plan.getFigures(),
                moves,
                plan.getAdvisory());
    }

    public static io.flextwin.avro.PlanRequest encodeRequest(PlanRequest request) {
        return new io.flextwin.avro.PlanRequest(
                request.id(),
                request.time(),
                request.reason(),
                NetworkMapping.encode(request.spec()),
                NetworkMapping.encode(request.policy()),
                request.movable().stream()
                        .map(connection -> new io.flextwin.avro.Movable(
                                connection.id(),
                                NetworkMapping.encode(connection.placement()),
                                connection.gbps(),
                                connection.ofService()))
                        .toList(),
                request.fixed().stream().map(NetworkMapping::encode).toList(),
                request.mostMoves(),
                List.copyOf(request.downLinks()));
    }

    /** Serial numbers do not travel, so the connections are numbered in their order. */
    public static PlanRequest decodeRequest(io.flextwin.avro.PlanRequest request) {
        List<Connection> movable = new ArrayList<>();
        for (io.flextwin.avro.Movable connection : request.getMovable()) {
            movable.add(new Connection(
                    connection.getId(),
                    NetworkMapping.decode(connection.getPlacement()),
                    movable.size(),
                    false,
                    connection.getGbps(),
                    connection.getOfService()));
        }
        return new PlanRequest(
                request.getId(),
                request.getTimeMicros(),
                request.getReason(),
                NetworkMapping.decode(request.getSpec()),
                NetworkMapping.decode(request.getPolicy()),
                movable,
                request.getFixed().stream().map(NetworkMapping::decode).toList(),
                request.getMostMoves(),
                Set.copyOf(request.getDownLinks()));
    }
}
