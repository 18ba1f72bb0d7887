package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a network remembers of its audits. It stays {@link #NONE} where the devices cannot fail.
 *
 * @param last the id of the latest audit, or 0
 * @param startedAt when that started
 * @param inWindow how many have started since a window last closed
 * @param doubted whether a failure, an alarm or an audit's outcome calls for another
 * @param changed whether the devices have had work that the latest audit does not cover
 * @param open the latest audit, while its answer is awaited
 */
public record Auditing(
        long last,
        long startedAt,
        int inWindow,
        boolean doubted,
        boolean changed,
        @Nullable Open open) {
    public static final Auditing NONE = new Auditing(0, 0, 0, false, false, null);

    /** Keeps the state small under devices that never answer. */
    static final int MOST_TOUCHED = 1_000;

    /**
     * An audit's answer tells of the time of its command, so it says nothing of what has changed since.
     *
     * @param sequence the number of the fact that started it
     * @param touched the connections that were moving then, or have been moved or torn down since
     */
    public record Open(long sequence, int buckets, Set<String> touched) {
        public Open {
            touched = Collections.unmodifiableSet(new TreeSet<>(touched));
        }

        /** Whether so much has changed that {@link #touched} is no longer kept up. */
        public boolean isOvertaken() {
            return touched.size() >= MOST_TOUCHED;
        }

        private Open with(String id) {
            if (isOvertaken() || touched.contains(id)) {
                return this;
            }
            Set<String> more = new HashSet<>(touched);
            more.add(id);
            return new Open(sequence, buckets, more);
        }
    }

    /** Whether the latest audit has agreed, and the devices have been told nothing since. */
    public boolean isSettled() {
        return open == null && !doubted && !changed;
    }

    /** {@code state} has taken the fact in. */
    Auditing after(Fact fact, TwinState state) {
        if (fact instanceof Fact.AuditStarted started) {
            Set<String> moving =
                    state.underway().moving().stream().limit(MOST_TOUCHED).collect(Collectors.toSet());
            Open audit = new Open(state.sequence(), started.digests().size(), moving);
            return new Auditing(started.audit(), started.time(), inWindow + 1, false, !moving.isEmpty(), audit);
        }
        if (fact instanceof Fact.AuditEnded ended) {
            boolean agreed = ended.outcome() == Fact.AuditEnded.Outcome.AGREED;
            return new Auditing(last, startedAt, inWindow, doubted || !agreed, changed, null);
        }
        if (fact instanceof Fact.WindowClosed) {
            return new Auditing(last, startedAt, 0, doubted, changed, open);
        }
        String touched = fact instanceof Fact.Released released
                ? released.id()
                : fact instanceof Fact.MoveStarted started ? started.move().connection() : null;
        return new Auditing(
                last,
                startedAt,
                inWindow,
                doubted || raisesDoubt(fact),
                changed || touched != null || fact instanceof Fact.Established || fact instanceof Fact.Forgotten,
                open == null || touched == null ? open : open.with(touched));
    }

    private static boolean raisesDoubt(Fact fact) {
        return fact instanceof Fact.MoveRetried
                || (fact instanceof Fact.MoveAbandoned abandoned
                        && (abandoned.cause().isFailure() || abandoned.cause().needsRevert()))
                || (fact instanceof Fact.Discrepancy alarm && alarm.source() == Fact.Discrepancy.Source.DEVICE);
    }
}
