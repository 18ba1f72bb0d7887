package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Merges cuts and repairs into other inputs, in time order, from the first of those to the last. One link is down at a
 * time, each as likely. Repair times and the times between a repair and the next cut are exponential. A cut that
 * outlasts the other inputs is repaired at the time of the last.
 */
public final class RandomCuts implements Iterator<Input> {
    public static final long DEFAULT_MEAN_REPAIR = 4 * Micros.HOUR;

    private static final int MOST_A_DAY = 86_400;
    private static final int NO_LINK = -1;

    /** So many cuts a day on average, over all of a topology's {@code links}. */
    public record Settings(int links, double cutsPerDay, long meanRepairMicros, long seed) {
        public Settings {
            if (!(cutsPerDay > 0 && cutsPerDay <= MOST_A_DAY)) {
                throw new BadInputException("cuts a day are above 0 and at most " + MOST_A_DAY + ", not " + cutsPerDay);
            }
            if (meanRepairMicros < 1) {
                throw new BadInputException("a mean repair time is a microsecond or more, not "
                        + Micros.toSeconds(meanRepairMicros) + " s");
            }
            if (cutsPerDay * (double) meanRepairMicros >= Micros.DAY) {
                throw new BadInputException("one link is down at a time, so " + cutsPerDay
                        + " cuts a day need a mean repair time below " + Micros.toSeconds(Micros.DAY) / cutsPerDay
                        + " s, not " + Micros.toSeconds(meanRepairMicros) + " s");
            }
        }

        private double meanMicrosIntact() {
            return Micros.DAY / cutsPerDay - (double) meanRepairMicros;
        }
    }

    private final Iterator<Input> others;
    private final Settings settings;
    private final SplitMix64 random;
    private @Nullable Input waiting;
    private boolean started;
    private int down = NO_LINK;
    private long nextChange;
    private long clock;

    public RandomCuts(Iterator<Input> others, Settings settings) {
        this.others = others;
        this.settings = settings;
        this.random = SplitMix64.forPurpose(settings.seed(), "cuts");
    }

    @Override
    public boolean hasNext() {
        return waiting != null || down != NO_LINK || others.hasNext();
    }

    @Override
    public Input next() {
        if (waiting == null && others.hasNext()) {
            waiting = others.next();
        }
        Input other = waiting;
        if (other == null) {
            if (down == NO_LINK) {
                throw new NoSuchElementException();
            }
            return repair(clock);
        }
        if (!started) {
            started = true;
            schedule(other.time(), settings.meanMicrosIntact());
        }
        if (nextChange <= other.time()) {
            return down == NO_LINK ? cut(nextChange) : repair(nextChange);
        }
        waiting = null;
        clock = other.time();
        return other;
    }

    private Input cut(long time) {
        down = random.nextBelow(settings.links());
        schedule(time, (double) settings.meanRepairMicros());
        return new Input.LinkDown(time, down);
    }

    private Input repair(long time) {
        Input repair = new Input.LinkUp(time, down);
        down = NO_LINK;
        schedule(time, settings.meanMicrosIntact());
        return repair;
    }

    private void schedule(long now, double meanMicros) {
        // The bound keeps the sum from overflowing when cuts are very rare.
        nextChange = now + 1 + Math.min(Micros.MAX_TIME, (long) random.nextExponential(meanMicros));
    }
}
