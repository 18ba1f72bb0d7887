package io.flextwin.streams.store;

import io.flextwin.core.Micros;
import io.flextwin.core.metrics.Window;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyWindowStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.state.WindowStore;
import org.apache.kafka.streams.state.WindowStoreIterator;

/**
 * The window store: each network's latest windows, by their start in event time.
 *
 * <p>Networks that share a partition need not share a clock, and the store's own retention would let the one that is
 * ahead expire the windows of the others. So that retention is endless, and each network drops its own.
 */
public final class WindowHistory {
    /** A week of two-minute windows. */
    public static final int WINDOWS_KEPT = 5_040;

    private static final String NAME = "windows";
    private static final Duration ENDLESS = Duration.ofMillis(2 * (Micros.MAX_TIME / Micros.MILLISECOND));

    private final WindowStore<String, Window> store;

    public WindowHistory(ProcessorContext<?, ?> context) {
        this.store = context.getStateStore(NAME);
    }

    public static StoreBuilder<WindowStore<String, Window>> builder(SerdeFactory serdes) {
        return Stores.windowStoreBuilder(
                        Stores.inMemoryWindowStore(NAME, ENDLESS, Duration.ofMillis(1), false),
                        Serdes.String(),
                        serdes.of(Topics.WINDOWS))
                .withLoggingEnabled(Topics.COMPACTED);
    }

    /** A network's windows that start from {@code from} to {@code to}, both included, oldest first. */
    public static List<Window> read(KafkaStreams streams, String network, long from, long to) {
        return read(
                streams.store(
                        StoreQueryParameters.fromNameAndType(NAME, QueryableStoreTypes.<String, Window>windowStore())),
                network,
                from,
                to);
    }

    private static List<Window> read(ReadOnlyWindowStore<String, Window> store, String network, long from, long to) {
        List<Window> windows = new ArrayList<>();
        if (to >= Math.max(0, from)) {
            try (WindowStoreIterator<Window> found = store.fetch(network, instant(Math.max(0, from)), instant(to))) {
                found.forEachRemaining(entry -> windows.add(entry.value));
            }
        }
        windows.removeIf(window -> window.start() < from || window.start() > to);
        return windows;
    }

    public void add(String network, Window window, long windowMicros) {
        store.put(network, window, instant(window.start()).toEpochMilli());
        long kept = WINDOWS_KEPT * windowMicros;
        for (Window old : read(store, network, window.start() - kept, window.end() - kept - 1)) {
            if (!old.equals(window)) {
                store.put(network, null, instant(old.start()).toEpochMilli());
            }
        }
    }

    private static Instant instant(long micros) {
        return Instant.ofEpochMilli(micros / Micros.MILLISECOND);
    }
}
