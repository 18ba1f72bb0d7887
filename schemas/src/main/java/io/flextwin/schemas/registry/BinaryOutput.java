package io.flextwin.schemas.registry;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.avro.io.BinaryData;

/** One message's bytes, with values in Avro's binary encoding. */
final class BinaryOutput {
    private static final int USUAL_BYTES = 96;
    private static final int MOST_BYTES_A_NUMBER = 10;

    private byte[] bytes;
    private int length;

    BinaryOutput(byte[] header) {
        this.bytes = Arrays.copyOf(header, USUAL_BYTES);
        this.length = header.length;
    }

    /** An int is encoded as the same long is. */
    void writeLong(long value) {
        reserve(MOST_BYTES_A_NUMBER);
        length += BinaryData.encodeLong(value, bytes, length);
    }

    void writeDouble(double value) {
        reserve(Double.BYTES);
        length += BinaryData.encodeDouble(value, bytes, length);
    }

    void writeBoolean(boolean value) {
        reserve(1);
        length += BinaryData.encodeBoolean(value, bytes, length);
    }

    void writeString(String value) {
        int start = length;
        writeLong(value.length());
        reserve(value.length());
        for (int at = 0; at < value.length(); at++) {
            char next = value.charAt(at);
            if (next >= 0x80) {
                length = start;
                writeBytes(ByteBuffer.wrap(value.getBytes(StandardCharsets.UTF_8)));
                return;
            }
            bytes[length++] = (byte) next;
        }
    }

    void writeBytes(ByteBuffer value) {
        int count = value.remaining();
        writeLong(count);
        reserve(count);
        value.get(value.position(), bytes, length, count);
        length += count;
    }

    byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + count));
        }
    }
}
