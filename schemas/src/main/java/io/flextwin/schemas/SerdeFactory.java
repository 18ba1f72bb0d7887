package io.flextwin.schemas;

import io.flextwin.core.BadInputException;
import io.flextwin.schemas.registry.GeneratedClasses;
import io.flextwin.schemas.registry.WireFormatSerde;
import java.net.URI;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.utils.Utils;

/**
 * Makes serdes of values from an Avro serde that is named by its class: ours, or Confluent's {@code SpecificAvroSerde}
 * where its jar is on the class path.
 */
public record SerdeFactory(URI registry, String serdeClass) {
    public static final String OWN_SERDE = WireFormatSerde.class.getName();

    public SerdeFactory(URI registry) {
        this(registry, OWN_SERDE);
    }

    public <V> Serde<V> of(Topic<V> topic) {
        return of(topic.codec());
    }

    public <V, A extends SpecificRecord> Serde<V> of(Codec<V, A> codec) {
        Serde<Object> avro = avroSerde(codec.carrier());
        Serializer<Object> writer = avro.serializer();
        Deserializer<Object> reader = avro.deserializer();
        return Serdes.serdeFrom(
                (topic, value) -> value == null
                        ? null
                        : writer.serialize(topic, codec.encode().apply(value)),
                (topic, bytes) -> bytes == null ? null : decode(codec, reader.deserialize(topic, bytes)));
    }

    private static <V, A extends SpecificRecord> V decode(Codec<V, A> codec, Object record) {
        if (!codec.carrier().isInstance(record)) {
            throw new SerializationException(
                    "the record is a " + record.getClass().getSimpleName() + ", not a "
                            + codec.carrier().getSimpleName());
        }
        return codec.decode().apply(codec.carrier().cast(record));
    }

    @SuppressWarnings("unchecked")
    private Serde<Object> avroSerde(Class<?> carrier) {
        GeneratedClasses.trust();
        Serde<Object> serde;
        try {
            serde = Utils.newInstance(serdeClass, Serde.class);
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new BadInputException("no serde class " + serdeClass + " is on the class path", e);
        }
        serde.configure(
                Map.of(
                        "schema.registry.url",
                        registry.toString(),
                        "specific.avro.reader",
                        true,
                        WireFormatSerde.READER_CLASS_CONFIG,
                        carrier),
                false);
        return serde;
    }
}
