package io.flextwin.core.migration;

import io.flextwin.core.Internal;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A plan that is being carried out. Only the applying of facts changes it. */
@Internal
public final class PlanRun {
    private final Plan plan;
    private final MoveState[] states;
    private final List<String> departed;
    private final Map<String, Placement> homes = new LinkedHashMap<>();
    private final Map<Integer, PlanProgress.Retry> retries = new TreeMap<>();
    private int underWay;
    private long stepStarted;
    private long latencyMicros;
    private boolean failed;
    private boolean ended;

    public PlanRun(PlanStatus status) {
        PlanProgress progress = status.progress();
        this.plan = status.plan();
        this.states = progress.moves().toArray(MoveState[]::new);
        this.departed = new ArrayList<>(progress.departed());
        this.underWay = in(MoveState.STARTED).size();
        this.stepStarted = progress.stepStarted();
        progress.retries().forEach(retry -> retries.put(retry.move(), retry));
        this.latencyMicros = progress.latencyMicros();
        this.failed = progress.failed();
        this.ended = progress.ended();
        for (PlannedMove planned : plan.moves()) {
            Move move = planned.move();
            if (plan.isRollback()) {
                homes.put(move.connection(), move.after());
            } else {
                homes.putIfAbsent(move.connection(), move.before());
            }
        }
        departed.forEach(homes::remove);
    }

    public Plan plan() {
        return plan;
    }

    public PlanProgress progress() {
        return new PlanProgress(
                List.of(states), departed, stepStarted, List.copyOf(retries.values()), latencyMicros, failed, ended);
    }

    public PlanStatus status() {
        return new PlanStatus(plan, progress());
    }

    public MoveState stateOf(int move) {
        return states[move];
    }

    public boolean hasMovesUnderWay() {
        return underWay > 0;
    }

    /** Which attempt at a move is under way, from 1. */
    public int attemptOf(int move) {
        PlanProgress.Retry retry = retries.get(move);
        return retry == null ? 1 : retry.attempt();
    }

    /** When the attempt that is under way began. */
    public long attemptedAt(int move) {
        PlanProgress.Retry retry = retries.get(move);
        return retry == null ? stepStarted : retry.since();
    }

    /** When the oldest of the attempts that are under way began. */
    public long waitingSince() {
        return retries.isEmpty()
                ? stepStarted
                : in(MoveState.STARTED).stream()
                        .mapToLong(this::attemptedAt)
                        .min()
                        .orElse(stepStarted);
    }

    public boolean involves(String connection) {
        return homes.containsKey(connection);
    }

    /** Where a rollback would take each connection: where it began, or in a rollback where it is going. */
    public Map<String, Placement> homes() {
        return Collections.unmodifiableMap(homes);
    }

    public List<Integer> in(MoveState state) {
        return matching(index -> states[index] == state);
    }

    public List<Integer> openMovesOf(String connection) {
        return matching(
                index -> states[index].isOpen() && plan.move(index).connection().equals(connection));
    }

    /** The pending moves of the earliest step that has any. */
    public List<Integer> nextStep() {
        List<Integer> pending = in(MoveState.PENDING);
        if (!pending.isEmpty()) {
            int step = plan.moves().get(pending.get(0)).step();
            pending.removeIf(index -> plan.moves().get(index).step() != step);
        }
        return pending;
    }

    /** The pending moves that cannot be made, or would only darken a connection, if this one is not made. */
    public List<Integer> lostWith(int abandoned) {
        PlannedMove lost = plan.moves().get(abandoned);
        return matching(index -> states[index] == MoveState.PENDING
                && (plan.moves().get(index).dependsOn().contains(abandoned)
                        || (plan.move(index).kind() == Move.Kind.SUSPEND
                                && plan.move(index)
                                        .connection()
                                        .equals(lost.move().connection())
                                && index < abandoned)));
    }

    /**
     * The slots that no one else may take: the targets of open moves and, as long as a failure could leave a connection
     * dark, every connection's way back.
     */
    public List<Placement> holds() {
        List<Placement> held = new ArrayList<>();
        boolean mayStrand = false;
        for (int index = 0; index < states.length; index++) {
            Move move = plan.move(index);
            if (states[index].isOpen() && move.kind().lights()) {
                held.add(move.after());
            }
            mayStrand |=
                    move.kind() == Move.Kind.RESUME && states[index] != MoveState.DONE && involves(move.connection());
        }
        if (mayStrand) {
            held.addAll(homes.values());
        }
        return held;
    }

    public void start(int move, long time) {
        shift(move, MoveState.STARTED);
        stepStarted = time;
    }

    public void retry(int move, int attempt, long time) {
        if (states[move] != MoveState.STARTED || attempt != attemptOf(move) + 1) {
            throw new IllegalStateException(
                    "move " + move + " of plan " + plan.id() + " cannot have attempt " + attempt);
        }
        retries.put(move, new PlanProgress.Retry(move, attempt, time));
    }

    public void complete(int move, long planElapsedMicros) {
        shift(move, MoveState.DONE);
        latencyMicros = Math.max(latencyMicros, planElapsedMicros);
    }

    public void abandon(int move, boolean isFailure) {
        shift(move, MoveState.ABANDONED);
        failed |= isFailure;
    }

    public void depart(String connection) {
        homes.remove(connection);
        departed.add(connection);
    }

    public void end() {
        ended = true;
    }

    private void shift(int move, MoveState next) {
        if (!states[move].canBecome(next)) {
            throw new IllegalStateException(
                    "move " + move + " of plan " + plan.id() + " cannot go from " + states[move] + " to " + next);
        }
        underWay += (next == MoveState.STARTED ? 1 : 0) - (states[move] == MoveState.STARTED ? 1 : 0);
        states[move] = next;
        retries.remove(move);
    }

    private List<Integer> matching(IntPredicate test) {
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < states.length; index++) {
            if (test.test(index)) {
                found.add(index);
            }
        }
        return found;
    }
}
