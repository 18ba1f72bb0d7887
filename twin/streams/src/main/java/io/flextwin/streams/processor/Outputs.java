package io.flextwin.streams.processor;

import io.flextwin.schemas.Topic;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Writes to the topics that a processor has sinks for. */
public record Outputs(ProcessorContext<String, Object> context) {
    public <V> void send(Topic<V> topic, @Nullable String key, V value) {
        forward(topic, key, value);
    }

    /** For a sink that takes values that are serialized already. */
    public void sendBytes(Topic<?> topic, String key, byte[] value) {
        forward(topic, key, value);
    }

    /** Records carry wall time, since retention goes by it. Event time is in their values. */
    private void forward(Topic<?> topic, @Nullable String key, Object value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()), topic.name());
    }
}
