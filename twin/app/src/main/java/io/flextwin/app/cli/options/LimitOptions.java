package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what defragmentation may do. */
final class LimitOptions {
    @Option(
            names = "--max-moves-per-hour",
            paramLabel = "N|none",
            description = "A cap on the moves in any hour of event time (none).")
    private @Nullable String movesPerHour;

    @Option(
            names = "--max-wait",
            paramLabel = "SECONDS",
            description = "How long a request may wait for room to be made (3600).")
    private @Nullable Double maxWait;

    @Option(
            names = "--reroute",
            negatable = true,
            description = "Whether a connection may change its route, or only its slots (it may).")
    private @Nullable Boolean reroute;

    @Option(names = "--pin", paramLabel = "ID", description = "A connection that must never move. Repeat it for more.")
    private List<String> pin = new ArrayList<>();

    @Option(names = "--unpin", paramLabel = "ID", description = "A pinned connection that may move again.")
    private List<String> unpin = new ArrayList<>();

    @Option(names = "--advisory", negatable = true, description = "Only publish plans, and move nothing.")
    private @Nullable Boolean advisory;

    boolean isAnyGiven() {
        return movesPerHour != null
                || maxWait != null
                || reroute != null
                || advisory != null
                || !pin.isEmpty()
                || !unpin.isEmpty();
    }

    Limits over(Limits base) {
        Set<String> pinned = new HashSet<>(base.pinned());
        pinned.addAll(pin);
        unpin.forEach(pinned::remove);
        return new Limits(
                movesPerHour == null ? base.movesPerHour() : cap(movesPerHour),
                maxWait == null ? base.maxWaitMicros() : Micros.ofSeconds(maxWait),
                reroute == null ? base.reroute() : reroute,
                pinned,
                advisory == null ? base.advisory() : advisory);
    }

    private static int cap(String text) {
        if (!text.matches("none|[0-9]{1,9}")) {
            throw new BadInputException("--max-moves-per-hour is a whole number from 0, or none, not '" + text + "'");
        }
        return text.equals("none") ? Limits.NO_CAP : Integer.parseInt(text);
    }
}
