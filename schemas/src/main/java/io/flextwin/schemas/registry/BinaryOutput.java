package io.flextwin.schemas.registry;

import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.io.BinaryData;
import org.apache.avro.io.BinaryEncoder;

/** One message's bytes, in Avro's binary encoding. Unlike Avro's own encoders it has no stream, and copies no text. */
final class BinaryOutput extends BinaryEncoder {
    private static final int USUAL_BYTES = 96;
    private static final int MOST_BYTES_A_NUMBER = 10;

    private byte[] bytes;
    private int length;

    BinaryOutput(byte[] header) {
        this.bytes = Arrays.copyOf(header, USUAL_BYTES);
        this.length = header.length;
    }

    @Override
    public void writeInt(int value) {
        reserve(MOST_BYTES_A_NUMBER);
        length += BinaryData.encodeInt(value, bytes, length);
    }

    @Override
    public void writeLong(long value) {
        reserve(MOST_BYTES_A_NUMBER);
        length += BinaryData.encodeLong(value, bytes, length);
    }

    @Override
    public void writeFloat(float value) {
        reserve(Float.BYTES);
        length += BinaryData.encodeFloat(value, bytes, length);
    }

    @Override
    public void writeDouble(double value) {
        reserve(Double.BYTES);
        length += BinaryData.encodeDouble(value, bytes, length);
    }

    @Override
    public void writeBoolean(boolean value) {
        reserve(1);
        length += BinaryData.encodeBoolean(value, bytes, length);
    }

    @Override
    protected void writeZero() {
        writeInt(0);
    }

    @Override
    public void writeString(String value) throws IOException {
        int start = length;
        writeInt(value.length());
        reserve(value.length());
        for (int at = 0; at < value.length(); at++) {
            char next = value.charAt(at);
            if (next >= 0x80) {
                length = start;
                super.writeString(value);
                return;
            }
            bytes[length++] = (byte) next;
        }
    }

    @Override
    public void writeFixed(byte[] value, int start, int count) {
        reserve(count);
        System.arraycopy(value, start, bytes, length, count);
        length += count;
    }

    @Override
    public int bytesBuffered() {
        return length;
    }

    @Override
    public void flush() {}

    byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + count));
        }
    }
}
