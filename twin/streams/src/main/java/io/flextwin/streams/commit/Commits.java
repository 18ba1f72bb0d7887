package io.flextwin.streams.commit;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a commit soon after a task has worked, so that answers are quick. Under a {@link Backlog} it leaves that to the
 * commit interval, since a commit costs as much as a thousand inputs or more.
 */
public final class Commits {
    /** The default {@code commit.interval.ms}, which is thus the longest that a transaction stays open. */
    public static final Duration UNDER_BACKLOG = Duration.ofMillis(500);

    /** How long a transaction gathers work. It counts from the first, so that a slow commit is not followed by another. */
    public static final Duration GATHERING = Duration.ofMillis(5);

    private static final Duration ROUND_UNDER_BACKLOG = Duration.ofMillis(100);

    private final ProcessingContext context;
    private final Runnable endOfRound;
    private final Backlog.Load load = Backlog.ofThisThread();
    private @Nullable Cancellable timer;
    private long workAtLastLook;
    // A round finishes the poll that it began in. Where commits are slow, that is all that came during the last.
    private long workDue;

    /** {@code endOfRound} runs before each request, and some times a second under a backlog. */
    public Commits(ProcessingContext context, Runnable endOfRound) {
        this.context = context;
        this.endOfRound = endOfRound;
    }

    /** Starts a round, unless one is under way. A timer that ran all the time would keep an idle task committing. */
    public void noteWork() {
        load.work++;
        if (timer == null) {
            startRound();
        }
    }

    private void startRound() {
        long start = context.currentSystemTimeMs();
        workDue = load.workAtEndOfPoll;
        timer = context.schedule(GATHERING, PunctuationType.WALL_CLOCK_TIME, now -> endRoundIfDue(now - start));
    }

    /** Streams keeps a closed task's timers, and runs them if it revives the task. */
    public void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    private void endRoundIfDue(long millis) {
        // An empty poll reaches no interceptor, so a full one may have been the last.
        boolean behind = (load.lastPollWasFull || load.work < workDue) && load.work != workAtLastLook;
        workAtLastLook = load.work;
        if (timer == null || (behind && millis < ROUND_UNDER_BACKLOG.toMillis())) {
            return;
        }
        cancel();
        endOfRound.run();
        if (behind) {
            startRound();
        } else {
            context.commit();
        }
    }
}
