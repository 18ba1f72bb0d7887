package io.flextwin.schemas.mapping;

import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import java.util.List;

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
        return new io.flextwin.avro.Plan(plan.id(), plan.time(), plan.planner(), plan.reason(), plan.figures(), moves);
    }

    public static Plan decode(io.flextwin.avro.Plan plan) {
        List<PlannedMove> moves = plan.getMoves().stream()
                .map(planned -> new PlannedMove(decode(planned.getMove()), planned.getStep(), planned.getDependsOn()))
                .toList();
        return new Plan(
                plan.getId(), plan.getTimeMicros(), plan.getPlanner(), plan.getReason(), plan.getFigures(), moves);
    }
}
