package io.flextwin.app.http;

import io.flextwin.core.Names;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.migration.Move;
import io.flextwin.schemas.PlainJson;
import io.flextwin.schemas.mapping.PlanMapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the devices were told for one plan and what came of it, in the order sent, gathered from the plan's facts. */
final class PlanCommands {
    private final List<Map<String, Object>> commands = new ArrayList<>();
    private final Map<Integer, Map<String, Object>> awaitedByMove = new HashMap<>();

    private PlanCommands() {}

    /** Reads the facts up to the plan's end. */
    static List<Map<String, Object>> of(long plan, Iterator<Sequenced<Fact>> facts) {
        PlanCommands found = new PlanCommands();
        while (facts.hasNext()) {
            Sequenced<Fact> fact = facts.next();
            if (fact.value() instanceof Fact.PlanEnded ended && ended.plan() == plan) {
                break;
            }
            if (fact.value() instanceof Fact.OfPlan progress && progress.plan() == plan) {
                found.noteAnswer(progress);
                found.noteCommand(fact.sequence(), progress);
            }
        }
        return found.commands;
    }

    private void noteAnswer(Fact fact) {
        if (fact instanceof Fact.MoveCompleted done) {
            answer(done.index(), fact, Map.of("outcome", "done", "darkMicros", done.darkMicros()));
        } else if (fact instanceof Fact.MoveRetried retried) {
            answer(retried.index(), fact, Map.of("outcome", Names.of(retried.cause()), "detail", retried.detail()));
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            answer(
                    abandoned.index(),
                    fact,
                    Map.of("outcome", Names.of(abandoned.cause()), "detail", abandoned.detail()));
        }
    }

    /** A move may be abandoned before any command was sent for it. */
    private void answer(int index, Fact fact, Map<String, Object> outcome) {
        Map<String, Object> command = awaitedByMove.remove(index);
        if (command != null) {
            command.put("answeredMicros", fact.time());
            command.putAll(outcome);
        }
    }

    private void noteCommand(long sequence, Fact fact) {
        DeviceCommand command = DeviceCommand.of(fact);
        if (command instanceof DeviceCommand.Migrate migrate) {
            Map<String, Object> fields = add(sequence, migrate, migrate.index(), migrate.move(), "pending");
            if (migrate.attempt() > 1) {
                fields.put("attempt", migrate.attempt());
            }
            awaitedByMove.put(migrate.index(), fields);
        } else if (command instanceof DeviceCommand.Revert revert && fact instanceof Fact.MoveAbandoned abandoned) {
            // The devices do not answer it.
            add(sequence, revert, abandoned.index(), revert.move(), "sent");
        }
    }

    private Map<String, Object> add(long sequence, DeviceCommand command, int index, Move move, String outcome) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("sequence", sequence);
        fields.put("timeMicros", command.time());
        fields.put("command", command.getClass().getSimpleName());
        fields.put("index", index);
        fields.put("move", PlainJson.write(PlanMapping.encode(move)));
        fields.put("outcome", outcome);
        commands.add(fields);
        return fields;
    }
}
