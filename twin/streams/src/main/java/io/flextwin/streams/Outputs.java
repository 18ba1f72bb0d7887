package io.flextwin.streams;

import io.flextwin.schemas.Topic;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Writes to the topics that a processor has sinks for. */
record Outputs(ProcessorContext<String, Object> context) {
    /** Records carry wall time, since retention goes by it. Event time is in their values. */
    <V> void send(Topic<V> topic, @Nullable String key, V value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()), topic.name());
    }
}
