package io.flextwin.streams;

import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.Input;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.commit.BeforeCommit;
import io.flextwin.streams.devices.DeviceHandler;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import io.flextwin.streams.store.WindowHistory;
import io.flextwin.streams.twin.TwinHandler;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.jspecify.annotations.Nullable;

/** The two Streams topologies. Each is one processor, so nothing is repartitioned and one transaction covers all. */
public final class StreamTopologies {
    private static final String SOURCE = "source";
    private static final String PROCESSOR = "processor";

    private StreamTopologies() {}

    /** From inputs to facts and to everything that is derived from them. */
    public static Topology twin(SerdeFactory serdes) {
        return twin(serdes, (context, onWork) -> new TwinHandler(context, serdes));
    }

    static Topology twin(SerdeFactory serdes, GuardedProcessor.Handlers<Input> handlers) {
        List<Topic<?>> sinks = new ArrayList<>(Topics.ALL);
        sinks.remove(Topics.INPUTS);
        return build(Topics.INPUTS, handlers, Tables.OF_TWIN, sinks, serdes)
                .addStateStore(WindowHistory.builder(serdes), PROCESSOR)
                .addSink(
                        CheckpointKey.TOPIC.name(),
                        CheckpointKey.TOPIC.name(),
                        new StringSerializer(),
                        new ByteArraySerializer(),
                        PROCESSOR);
    }

    /** From migration events to the devices' answers, at {@code speed} event seconds a wall second. */
    public static Topology devices(SerdeFactory serdes, double speed, @Nullable DeviceFaults faults) {
        return build(
                Topics.MIGRATIONS,
                (context, onWork) -> new DeviceHandler(context, onWork, speed, faults),
                Tables.OF_DEVICES,
                List.of(Topics.INPUTS, Topics.DEAD_LETTERS),
                serdes);
    }

    private static <V> Topology build(
            Topic<V> source,
            GuardedProcessor.Handlers<V> handlers,
            List<Table<?>> tables,
            List<Topic<?>> sinks,
            SerdeFactory serdes) {
        BeforeCommit beforeCommit = new BeforeCommit();
        Topology topology = new Topology()
                .addSource(SOURCE, new ByteArrayDeserializer(), new ByteArrayDeserializer(), source.name())
                .addProcessor(
                        PROCESSOR,
                        () -> new GuardedProcessor<>(Decoder.of(source, serdes), handlers, beforeCommit, tables),
                        SOURCE)
                .addStateStore(beforeCommit.store(), PROCESSOR);
        for (Table<?> table : tables) {
            topology.addStateStore(table.builder(serdes), PROCESSOR);
        }
        for (Topic<?> sink : sinks) {
            topology.addSink(
                    sink.name(),
                    sink.name(),
                    new StringSerializer(),
                    serdes.of(sink).serializer(),
                    PROCESSOR);
        }
        return topology;
    }
}
