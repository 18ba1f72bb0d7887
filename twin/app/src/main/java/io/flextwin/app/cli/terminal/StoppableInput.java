package io.flextwin.app.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Standard input or a pipe, read in another thread, so that Ctrl-C is honoured while nothing comes. */
public final class StoppableInput extends InputStream {
    private static final int POLL_MILLIS = 200;

    private final InputStream source;
    private final ExecutorService reader = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "flextwin-input");
        thread.setDaemon(true);
        return thread;
    });

    public StoppableInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Future<Integer> count = reader.submit(() -> source.read(target, offset, length));
        while (true) {
            try {
                return count.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException nothingYet) {
                Stop.check();
            } catch (ExecutionException e) {
                throw new IOException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
    }

    /** Leaves the source open, as closing it would wait for a read that may never end. */
    @Override
    public void close() {
        reader.shutdown();
    }
}
