package io.flextwin.schemas.registry;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Finds the writer for a record and the reader for a message, asking the registry only the first time. */
final class WireCodec<T extends SpecificRecord> {
    private record Destination(String topic, Class<?> type) {}

    private final RegistryClient registry;
    private final String subjectSuffix;
    private final @Nullable Class<?> onlyType;

    // Filled without computeIfAbsent, so that no lock is held while the registry is awaited.
    private final Map<Destination, RecordWriter> writers = new ConcurrentHashMap<>();
    private final Map<Integer, RecordReader<T>> readers = new ConcurrentHashMap<>();

    WireCodec(RegistryClient registry, String subjectSuffix, @Nullable Class<?> onlyType) {
        this.registry = registry;
        this.subjectSuffix = subjectSuffix;
        this.onlyType = onlyType;
    }

    byte[] write(String topic, T value) {
        Destination destination = new Destination(topic, value.getClass());
        RecordWriter writer = writers.get(destination);
        if (writer == null) {
            writer = new RecordWriter(registry.register(topic + subjectSuffix, value.getSchema()), value.getSchema());
            writers.put(destination, writer);
        }
        return writer.write(value);
    }

    T read(byte[] message) {
        int id = WireFormat.schemaId(message);
        RecordReader<T> reader = readers.get(id);
        if (reader == null) {
            reader = readerOf(registry.schemaById(id));
            readers.put(id, reader);
        }
        return reader.read(message);
    }

    private RecordReader<T> readerOf(Schema writerSchema) {
        if (onlyType != null && !onlyType.getName().equals(writerSchema.getFullName())) {
            throw new SerializationException(
                    "wrong type: " + writerSchema.getFullName() + " where " + onlyType.getName() + " is expected");
        }
        return new RecordReader<>(writerSchema, GeneratedClasses.namedLike(writerSchema));
    }
}
