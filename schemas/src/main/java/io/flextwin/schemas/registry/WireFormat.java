package io.flextwin.schemas.registry;

import java.nio.ByteBuffer;
import org.apache.kafka.common.errors.SerializationException;

/** The header that Confluent puts before the Avro binary: a zero byte, then the schema's id, big-endian. */
final class WireFormat {
    static final int HEADER_BYTES = 5;

    private static final byte MAGIC = 0;

    private WireFormat() {}

    static byte[] header(int schemaId) {
        return ByteBuffer.allocate(HEADER_BYTES).put(MAGIC).putInt(schemaId).array();
    }

    static int schemaId(byte[] message) {
        if (message.length < HEADER_BYTES) {
            throw new SerializationException(
                    "too short: " + message.length + " bytes, and the header alone has " + HEADER_BYTES);
        }
        if (message[0] != MAGIC) {
            throw new SerializationException(
                    "bad magic byte 0x%02x: not Confluent's wire format".formatted(message[0]));
        }
        return ByteBuffer.wrap(message).getInt(1);
    }
}
