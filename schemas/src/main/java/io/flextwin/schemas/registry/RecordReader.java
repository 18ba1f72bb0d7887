package io.flextwin.schemas.registry;

import static io.flextwin.schemas.registry.WireFormat.HEADER_BYTES;

import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.FastReaderBuilder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;

/** Reads messages of one writer's schema into one generated class. Thread-safe. */
final class RecordReader<T extends SpecificRecord> {
    private final Schema writerSchema;
    private final DatumReader<T> avro;

    RecordReader(Schema writerSchema, Class<? extends SpecificRecord> type) {
        this.writerSchema = writerSchema;
        SpecificData model = SpecificData.getForClass(type);
        try {
            // A builder of our own, because the model's is not safe while two threads build readers.
            this.avro = new FastReaderBuilder(model).createDatumReader(writerSchema, model.getSchema(type));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw misfit(e);
        }
    }

    T read(byte[] message) {
        BinaryCheck.requireOneValue(writerSchema, message, HEADER_BYTES);
        try {
            return avro.read(
                    null,
                    DecoderFactory.get().binaryDecoder(message, HEADER_BYTES, message.length - HEADER_BYTES, null));
        } catch (IOException | RuntimeException e) {
            throw misfit(e);
        }
    }

    private SerializationException misfit(Throwable cause) {
        return new SerializationException(
                "the writer's " + writerSchema.getFullName() + " does not fit ours: " + cause, cause);
    }
}
