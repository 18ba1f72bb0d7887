package io.flextwin.producers;

import java.util.concurrent.TimeUnit;

/** Real time, behind an interface so that tests need not wait. */
public interface WallClock {
    WallClock SYSTEM = new WallClock() {
        @Override
        public long nanoTime() {
            return System.nanoTime();
        }

        @Override
        public void sleep(long nanos) throws InterruptedException {
            TimeUnit.NANOSECONDS.sleep(nanos);
        }
    };

    /** Nanoseconds since any fixed moment. */
    long nanoTime();

    void sleep(long nanos) throws InterruptedException;
}
