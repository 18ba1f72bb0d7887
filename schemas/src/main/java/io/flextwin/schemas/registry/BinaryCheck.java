package io.flextwin.schemas.registry;

import java.util.List;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;

/**
 * Checks that bytes are exactly one Avro value of a schema, in time linear in their number and without building it.
 * Avro's reader allocates, loops and recurses as far as the data tells it to, so it only gets what has passed here.
 */
final class BinaryCheck {
    private static final int DEEPEST_NESTING = 100;

    // Nulls and empty records take no bytes, so the length alone does not bound the work.
    private static final int VALUES_PER_BYTE = 8;
    private static final int SPARE_VALUES = 1024;

    private final byte[] bytes;
    private int position;
    private long valuesLeft;

    private BinaryCheck(byte[] bytes, int start) {
        this.bytes = bytes;
        this.position = start;
        this.valuesLeft = SPARE_VALUES + (long) VALUES_PER_BYTE * bytes.length;
    }

    static void requireOneValue(Schema schema, byte[] bytes, int start) {
        BinaryCheck check = new BinaryCheck(bytes, start);
        check.value(schema, 0);
        if (check.remaining() > 0) {
            throw check.fault(check.remaining() + " trailing bytes after the record");
        }
    }

    private void value(Schema schema, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw fault("nested more than " + DEEPEST_NESTING + " deep");
        }
        if (--valuesLeft < 0) {
            throw fault("too many values for " + bytes.length + " bytes");
        }
        switch (schema.getType()) {
            case NULL -> {}
            case BOOLEAN -> index(nextByte(), 2, "boolean");
            case INT -> intValue();
            case LONG -> longValue();
            case FLOAT -> skip(Float.BYTES);
            case DOUBLE -> skip(Double.BYTES);
            case FIXED -> skip(schema.getFixedSize());
            case STRING, BYTES -> skip(longValue());
            case ENUM -> index(intValue(), schema.getEnumSymbols().size(), "enum symbol");
            case ARRAY -> blocks(schema.getElementType(), false, depth + 1);
            case MAP -> blocks(schema.getValueType(), true, depth + 1);
            case UNION -> {
                List<Schema> branches = schema.getTypes();
                value(branches.get(index(intValue(), branches.size(), "union branch")), depth + 1);
            }
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    value(field.schema(), depth + 1);
                }
            }
        }
    }

    private void blocks(Schema item, boolean keyed, int depth) {
        for (long header = longValue(); header != 0; header = longValue()) {
            // A negative count is followed by the block's size, which Avro trusts when it skips a field.
            boolean sized = header < 0;
            long size = sized ? longValue() : 0;
            long count = sized ? -header : header;
            if (count < 0 || count > valuesLeft) {
                throw fault(
                        "too many items: " + Long.toUnsignedString(count) + " declared in " + bytes.length + " bytes");
            }
            int start = position;
            for (long i = 0; i < count; i++) {
                if (keyed) {
                    skip(longValue());
                }
                value(item, depth);
            }
            if (sized && size != position - start) {
                throw fault("a block of " + (position - start) + " bytes declares " + size);
            }
        }
    }

    private int index(int index, int choices, String kind) {
        if (index < 0 || index >= choices) {
            throw fault("there is no " + kind + " " + index);
        }
        return index;
    }

    private int intValue() {
        int start = position;
        long value = longValue();
        if (value != (int) value || position - start > 5) {
            throw fault("an int of more than 32 bits");
        }
        return (int) value;
    }

    private long longValue() {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = nextByte();
            zigzag |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw fault("a number of more than 64 bits");
    }

    private byte nextByte() {
        if (remaining() == 0) {
            throw fault("truncated");
        }
        return bytes[position++];
    }

    private void skip(long length) {
        if (length < 0) {
            throw fault("negative length " + length);
        }
        if (length > remaining()) {
            throw fault("truncated: a value of " + length + " bytes with " + remaining() + " left");
        }
        position += (int) length;
    }

    private int remaining() {
        return bytes.length - position;
    }

    private SerializationException fault(String what) {
        return new SerializationException(what + " (at byte " + position + ")");
    }
}
