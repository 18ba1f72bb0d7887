package io.flextwin.app.cli.terminal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;

/**
 * Turns Ctrl-C into a request that a command honours at its next {@link #check}, so that it closes what it has opened.
 * No thread is interrupted, since Kafka's clients do not close cleanly in one that was.
 */
public final class Stop {
    private static final Duration GRACE = Duration.ofSeconds(40);
    private static final CountDownLatch ASKED = new CountDownLatch(1);
    private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();
    private static final AtomicBoolean MAY_LISTEN = new AtomicBoolean();

    /** Unwinds a command that was asked to stop. */
    public static final class Requested extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Requested() {
            super("stopped before the end");
        }
    }

    private Stop() {}

    /** From now on Ctrl-C waits for the command, unless that runs inside another program. */
    public static void listen() {
        if (MAY_LISTEN.getAndSet(false)) {
            Runtime.getRuntime().addShutdownHook(new Thread(Stop::awaitCommand, "flextwin-stop"));
        }
    }

    public static void check() {
        if (ASKED.getCount() == 0) {
            throw new Requested();
        }
    }

    /** Waits until a stop is asked for, and calls {@code meanwhile} several times a second. */
    public static void await(Runnable meanwhile) throws InterruptedException {
        while (!ASKED.await(200, TimeUnit.MILLISECONDS)) {
            meanwhile.run();
        }
    }

    /** Runs the process's one command, and exits with its code whatever threads are left. */
    public static void runAndExit(IntSupplier command) {
        MAY_LISTEN.set(true);
        int code = 1;
        try {
            code = command.getAsInt();
        } catch (OutOfMemoryError e) {
            System.err.println("flextwin: out of memory; give more with FLEXTWIN_JAVA_OPTS=-Xmx4g");
        } catch (Error e) {
            System.err.println("flextwin: " + e);
        }
        EXIT_CODE.complete(code);
        System.exit(code);
    }

    private static void awaitCommand() {
        if (EXIT_CODE.isDone()) {
            return;
        }
        ASKED.countDown();
        // Only halting lets the command's own code replace that of the signal.
        Runtime.getRuntime()
                .halt(EXIT_CODE
                        .completeOnTimeout(1, GRACE.toSeconds(), TimeUnit.SECONDS)
                        .join());
    }
}
