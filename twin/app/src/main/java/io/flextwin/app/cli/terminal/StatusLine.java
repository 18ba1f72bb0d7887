package io.flextwin.app.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line on standard error that is redrawn on a terminal. */
public final class StatusLine implements AutoCloseable {
    private static final String ERASE = "\r\033[K";
    // With wrapping off, a narrow terminal cuts the line instead of scrolling.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final @Nullable Duration period;
    private long dueNanos = System.nanoTime();
    private boolean drawn;

    /** {@code otherwise} is how often a whole line is written where there is no terminal, or null for never. */
    public StatusLine(PrintWriter err, @Nullable Duration otherwise) {
        this.err = err;
        this.period = terminal ? REDRAW : otherwise;
    }

    public static boolean isTerminal() {
        return Boolean.getBoolean("flextwin.terminal");
    }

    /** Asks for the text only when it is time to draw. */
    public void update(Supplier<String> text) {
        if (period == null || System.nanoTime() - dueNanos < 0) {
            return;
        }
        dueNanos = System.nanoTime() + period.toNanos();
        err.print(terminal ? ERASE + WRAP_OFF + text.get() + WRAP_ON : text.get() + System.lineSeparator());
        err.flush();
        drawn = terminal;
    }

    /** Writes a line that stays. */
    public void announce(String line) {
        close();
        err.println(line);
    }

    /** A progress bar, or just the count where the total is unknown. */
    public static String bar(long done, OptionalLong total, String what) {
        if (total.isEmpty() || total.getAsLong() == 0) {
            return String.format(Locale.ROOT, "%,d %s", done, what);
        }
        double share = Math.min(1, (double) done / total.getAsLong());
        int filled = (int) (share * BAR_WIDTH);
        return String.format(
                Locale.ROOT,
                "[%s%s] %3.0f%%  %,d %s",
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                share * 100,
                done,
                what);
    }

    @Override
    public void close() {
        if (drawn) {
            err.print(ERASE);
            err.flush();
            drawn = false;
        }
    }
}
