package io.flextwin.streams;

import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.registry.WireFormatSerde;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/** A serde with no registry, named by its class as Confluent's would be. */
public final class PlainAvroSerde implements Serde<SpecificRecord> {
    static final SerdeFactory FACTORY =
            new SerdeFactory(URI.create("http://127.0.0.1"), PlainAvroSerde.class.getName());

    private BinaryMessageEncoder<SpecificRecord> encoder;
    private BinaryMessageDecoder<SpecificRecord> decoder;

    @Override
    public void configure(Map<String, ?> settings, boolean isKey) {
        Class<?> type = (Class<?>) settings.get(WireFormatSerde.READER_CLASS_CONFIG);
        SpecificData model = SpecificData.getForClass(type);
        encoder = new BinaryMessageEncoder<>(model, model.getSchema(type));
        decoder = new BinaryMessageDecoder<>(model, model.getSchema(type));
    }

    @Override
    public Serializer<SpecificRecord> serializer() {
        return (topic, record) -> {
            try {
                return encoder.encode(record).array();
            } catch (IOException e) {
                throw new SerializationException(e);
            }
        };
    }

    @Override
    public Deserializer<SpecificRecord> deserializer() {
        return (topic, bytes) -> {
            try {
                return decoder.decode(bytes);
            } catch (IOException | RuntimeException e) {
                throw new SerializationException(e);
            }
        };
    }
}
