package io.flextwin.app.reproduce;

import io.flextwin.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Where an experiment runs: how large it is, and on how many threads. Jobs share nothing that changes, and their
 * results keep the jobs' order, so the number of threads has no effect on them.
 *
 * @param seeds how many; they run from 1
 * @param scale 1 for the full size
 */
public record Lab(int seeds, double scale, int threads, Progress progress) {
    private static final int MOST_SEEDS = 1_000;
    private static final int LARGEST_SCALE = 1_000;
    private static final long POLL_MILLIS = 100;

    /** Is called now and then on the experiment's own thread. It may throw to end the experiment. */
    public interface Progress {
        void report(long done, long jobs);
    }

    public interface Trial<R, C, T> {
        T run(R row, C column, long seed);
    }

    public Lab {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInputException("--seeds is from 1 to " + MOST_SEEDS + ", not " + seeds);
        }
        if (!(scale > 0 && scale <= LARGEST_SCALE)) {
            throw new BadInputException("--scale is above 0 and at most " + LARGEST_SCALE + ", not " + scale);
        }
    }

    /** A full-size count at this scale, and at least 1. */
    public long scaled(long count) {
        return Math.max(1, Math.round((double) count * scale));
    }

    /** One seed's part of a full-size count at this scale, and at least 1. */
    public long perSeed(long count) {
        return Math.max(1, Math.round((double) count * scale / seeds));
    }

    /** The same lab with one thread, for jobs that measure their own time. */
    public Lab alone() {
        return new Lab(seeds, scale, 1, progress);
    }

    /** Runs a trial for each row, column and seed. A row or column is named by its {@code toString}. */
    public <R, C, T> Grid<T> grid(List<R> rows, List<C> columns, Trial<R, C, T> trial) {
        int perRow = columns.size() * seeds;
        List<T> outcomes = map(
                IntStream.range(0, rows.size() * perRow).boxed().toList(),
                job -> trial.run(rows.get(job / perRow), columns.get(job % perRow / seeds), job % seeds + 1L));
        List<Grid.Entry<T>> entries = new ArrayList<>();
        for (R row : rows) {
            for (C column : columns) {
                int first = entries.size() * seeds;
                entries.add(new Grid.Entry<>(
                        String.valueOf(row), String.valueOf(column), outcomes.subList(first, first + seeds)));
            }
        }
        return new Grid<>(entries);
    }

    /** Applies a job to each item in parallel. A failure is thrown on, and interrupts the other jobs. */
    public <I, T> List<T> map(List<I> items, Function<I, T> job) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<T>> futures = items.stream()
                    .map(item -> pool.submit(() -> job.apply(item)))
                    .toList();
            List<T> results = new ArrayList<>();
            while (results.size() < futures.size()) {
                progress.report(futures.stream().filter(Future::isDone).count(), futures.size());
                poll(futures.get(results.size())).ifPresent(results::add);
            }
            return List.copyOf(results);
        } finally {
            pool.shutdownNow();
        }
    }

    /** For a long job to call now and then, so that it ends when its experiment has. */
    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the experiment has ended");
        }
    }

    private static <T> Optional<T> poll(Future<T> future) {
        try {
            return Optional.of(future.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the experiment was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
