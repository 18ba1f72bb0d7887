package io.flextwin.app.embedded;

import org.apache.kafka.common.utils.internals.Exit;
import org.jspecify.annotations.Nullable;

/**
 * Kafka ends the JVM on a fatal fault, from whichever thread meets it. While a guard is open, the fault is thrown
 * instead. The hook is global, so only one guard may be open at a time.
 */
final class ExitGuard implements AutoCloseable {
    private @Nullable Thread runner;
    private @Nullable RuntimeException fault;

    ExitGuard() {
        Exit.setExitProcedure(this::refuse);
        Exit.setHaltProcedure(this::refuse);
    }

    /** Runs the step, and throws the first fatal fault that any thread meets meanwhile. */
    void run(Runnable step) {
        watch();
        try {
            step.run();
        } catch (Exception e) {
            throwAnyFault();
            throw e;
        }
        throwAnyFault();
    }

    private synchronized void watch() {
        runner = Thread.currentThread();
    }

    private synchronized void throwAnyFault() {
        runner = null;
        if (fault != null) {
            // The interrupt was ours.
            Thread.interrupted();
            throw fault;
        }
    }

    private synchronized void refuse(int status, @Nullable String message) {
        RuntimeException refusal =
                new IllegalStateException(message == null ? "a fatal fault, which Kafka has logged" : message);
        if (runner != null && fault == null) {
            fault = refusal;
            // It may be waiting for the thread that failed.
            runner.interrupt();
        }
        throw refusal;
    }

    @Override
    public void close() {
        Exit.resetExitProcedure();
        Exit.resetHaltProcedure();
    }
}
