package io.flextwin.schemas.registry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;

/** Writes the records of one class under one schema id. Thread-safe. */
final class RecordWriter {
    // Most records fit, and Avro's default of 2 KB would be allocated for each.
    private static final int BUFFER_BYTES = 128;
    private static final EncoderFactory ENCODERS = new EncoderFactory().configureBufferSize(BUFFER_BYTES);

    private final byte[] header;
    private final DatumWriter<SpecificRecord> avro;

    RecordWriter(int schemaId, SpecificRecord example) {
        this.header = WireFormat.header(schemaId);
        this.avro = new SpecificDatumWriter<>(example.getSchema(), SpecificData.getForClass(example.getClass()));
    }

    byte[] write(SpecificRecord value) {
        ByteArrayOutputStream message = new ByteArrayOutputStream(BUFFER_BYTES);
        message.writeBytes(header);
        Encoder encoder = ENCODERS.binaryEncoder(message, null);
        try {
            avro.write(value, encoder);
            encoder.flush();
        } catch (IOException | RuntimeException e) {
            throw new SerializationException(
                    "cannot write " + value.getSchema().getFullName() + ": " + e.getMessage(), e);
        }
        return message.toByteArray();
    }
}
