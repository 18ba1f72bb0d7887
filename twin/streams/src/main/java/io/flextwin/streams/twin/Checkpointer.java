package io.flextwin.streams.twin;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.engine.Twin;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.processor.Outputs;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.SavedTwin;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Now and then copies a network's state to the checkpoints topic. The past is folded from the nearest copy, and old
 * history can be deleted up to one.
 */
final class Checkpointer {
    private static final Logger LOG = LoggerFactory.getLogger(Checkpointer.class);
    private static final long FEWEST_FACTS_BETWEEN = 10_000;
    /** Keeps the copies a small part of the work and of the disk, however large the network. */
    private static final long FACTS_FOR_EACH_ENTRY = 25;
    /** A quiet network gets a copy too, or its last facts would keep all later ones of its partition. */
    private static final Duration LONGEST_BETWEEN = Duration.ofMinutes(10);

    private static final Duration TIMER = Duration.ofSeconds(30);

    private final ProcessorContext<String, Object> context;
    private final Serializer<SavedTwin> serializer;
    private final Cancellable timer;
    private final Map<String, Last> last = new HashMap<>();

    private static final class Last {
        final HostedTwin twin;
        final long sequence;
        final long eventTime;
        final long wallTime;
        boolean outdated;

        Last(HostedTwin twin, long wallTime) {
            this.twin = twin;
            this.sequence = twin.state().sequence();
            this.eventTime = twin.state().clock();
            this.wallTime = wallTime;
        }
    }

    Checkpointer(ProcessorContext<String, Object> context, SerdeFactory serdes) {
        this.context = context;
        this.serializer = serdes.of(CheckpointKey.TOPIC).serializer();
        this.timer = context.schedule(
                TIMER,
                PunctuationType.WALL_CLOCK_TIME,
                now -> Map.copyOf(last).forEach((network, since) -> {
                    if (since.outdated && now - since.wallTime >= LONGEST_BETWEEN.toMillis()) {
                        write(network, since.twin, false);
                    }
                }));
    }

    void close() {
        timer.cancel();
    }

    /** When the last copy was made is not known, so the timer makes one soon. */
    void restored(String network, HostedTwin twin) {
        Last unknown = new Last(twin, 0);
        unknown.outdated = true;
        last.put(network, unknown);
    }

    /** Follows each accepted input. */
    void handled(String network, HostedTwin twin) {
        TwinState state = twin.state();
        Last since = last.get(network);
        if (since == null) {
            write(network, twin, true);
            // Only a later copy lets the definition itself be deleted.
            requireNonNull(last.get(network)).outdated = true;
            return;
        }
        since.outdated = true;
        long facts = state.sequence() - since.sequence;
        if ((facts >= FEWEST_FACTS_BETWEEN && facts >= FACTS_FOR_EACH_ENTRY * state.entries())
                || state.clock() - since.eventTime > Twin.LONGEST_JUMP) {
            write(network, twin, false);
        }
    }

    private void write(String network, HostedTwin twin, boolean first) {
        SavedTwin saved = twin.snapshot();
        last.put(network, new Last(twin, context.currentSystemTimeMs()));
        byte[] bytes = serializer.serialize(CheckpointKey.TOPIC.name(), saved);
        if (bytes.length > Topics.LARGEST_RECORD - Topics.LARGEST_RECORD / 16) {
            LOG.warn(
                    "the network '{}' is too large for a checkpoint, so its history is kept whole from here on",
                    network);
            return;
        }
        CheckpointKey key = new CheckpointKey(network, saved.inputOffset(), saved.sequence(), saved.time(), first);
        new Outputs(context).sendBytes(CheckpointKey.TOPIC, key.toString(), bytes);
    }
}
