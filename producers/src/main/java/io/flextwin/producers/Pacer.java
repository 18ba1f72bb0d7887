package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import java.util.Iterator;
import java.util.function.Consumer;

/**
 * Hands on inputs when they are due. Every due time is reckoned from the first input, so a slow sink or a long sleep
 * causes no drift. While it waits it sends ticks, so that the twin's windows close.
 */
public final class Pacer {
    private static final long TICK_NANOS = 250_000_000;
    private static final double NANOS_A_MICROSECOND = 1_000;

    private record Anchor(long eventMicros, long wallNanos) {}

    private final double speed;
    private final WallClock clock;

    private Pacer(double speed, WallClock clock) {
        this.speed = speed;
        this.clock = clock;
    }

    /** Never waits, and so sends no ticks. */
    public static Pacer flatOut() {
        return new Pacer(Double.POSITIVE_INFINITY, WallClock.SYSTEM);
    }

    /** Lets {@code speed} seconds of event time pass in a second. */
    public static Pacer atSpeed(double speed) {
        return atSpeed(speed, WallClock.SYSTEM);
    }

    public static Pacer atSpeed(double speed, WallClock clock) {
        if (!(speed > 0 && Double.isFinite(speed))) {
            throw new BadInputException("a speed is a finite number of event seconds a second above 0, not " + speed);
        }
        return new Pacer(speed, clock);
    }

    /** Runs until the inputs end or the thread is interrupted. */
    public void run(Iterator<Input> inputs, Consumer<Input> sink) throws InterruptedException {
        Anchor anchor = null;
        while (inputs.hasNext()) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Input input = inputs.next();
            if (anchor == null) {
                anchor = new Anchor(input.time(), clock.nanoTime());
            } else if (Double.isFinite(speed)) {
                waitFor(input.time(), anchor, sink);
            }
            sink.accept(input);
        }
    }

    private void waitFor(long time, Anchor anchor, Consumer<Input> sink) throws InterruptedException {
        long due = (long) Math.ceil((double) Math.max(0, time - anchor.eventMicros()) * NANOS_A_MICROSECOND / speed);
        long now = nanosSince(anchor);
        long nextTick = now + TICK_NANOS;
        while (now < due) {
            if (now < nextTick) {
                clock.sleep(Math.min(due, nextTick) - now);
            } else {
                long eventTime = anchor.eventMicros() + (long) ((double) now * speed / NANOS_A_MICROSECOND);
                sink.accept(new Input.Tick(Math.min(eventTime, time)));
                nextTick = now + TICK_NANOS;
            }
            // A sink that is slower than the ticks leaves no sleep to be interrupted.
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            now = nanosSince(anchor);
        }
    }

    private long nanosSince(Anchor anchor) {
        return clock.nanoTime() - anchor.wallNanos();
    }
}
