package io.flextwin.streams;

import io.flextwin.schemas.Topic;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TestOutputTopic;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;

/** A topology in Streams' test driver, with its topics by name. */
final class Driver implements AutoCloseable {
    final TopologyTestDriver streams;

    @SuppressWarnings("deprecation")
    Driver(Topology topology, Path stateDir) {
        Properties settings = new Properties();
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateDir.toString());
        streams = new TopologyTestDriver(topology, settings);
    }

    <V> TestInputTopic<String, V> input(Topic<V> topic) {
        return streams.createInputTopic(
                topic.name(),
                new StringSerializer(),
                PlainAvroSerde.FACTORY.of(topic).serializer());
    }

    <V> TestOutputTopic<String, V> output(Topic<V> topic) {
        return streams.createOutputTopic(
                topic.name(),
                new StringDeserializer(),
                PlainAvroSerde.FACTORY.of(topic).deserializer());
    }

    @Override
    public void close() {
        streams.close();
    }
}
