package io.flextwin.schemas.registry;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records of one generated class under one schema id. Thread-safe.
 *
 * <p>It gives the bytes of Avro's own writer, which a test holds. That one looks each field and union branch up by name for
 * every record, which took a fifth of the twin's time.
 */
final class RecordWriter {
    private final byte[] header;
    private final Part root;

    RecordWriter(int schemaId, Schema schema) {
        this.header = WireFormat.header(schemaId);
        this.root = new Part(schema, schema.getFullName());
    }

    byte[] write(SpecificRecord value) {
        BinaryOutput message = new BinaryOutput(header);
        try {
            root.write(value, message);
        } catch (IOException | RuntimeException e) {
            throw new SerializationException("cannot write " + root.place + ": " + e.getMessage(), e);
        }
        return message.toByteArray();
    }

    /** A place in a schema, none of which is recursive. */
    private static final class Part {
        private final String place;
        private final Schema.Type type;
        private final Class<?> javaType;
        // Avro generates an encoder for a record, unless a union of several types is in it.
        private final boolean encodesItself;
        private final Part[] parts;

        Part(Schema schema, String place) {
            this.place = place;
            this.type = schema.getType();
            this.javaType = javaTypeOf(schema);
            this.encodesItself = type == Schema.Type.RECORD
                    && Stream.of(javaType.getDeclaredMethods())
                            .anyMatch(method -> method.getName().equals("customEncode"));
            this.parts = within(schema, place).toArray(Part[]::new);
        }

        private static Stream<Part> within(Schema schema, String place) {
            return switch (schema.getType()) {
                case RECORD ->
                    schema.getFields().stream()
                            .map(field -> new Part(field.schema(), schema.getName() + "." + field.name()));
                case UNION -> schema.getTypes().stream().map(branch -> new Part(branch, place));
                case ARRAY -> Stream.of(new Part(schema.getElementType(), place));
                case MAP -> Stream.of(new Part(schema.getValueType(), place));
                default -> Stream.empty();
            };
        }

        private static Class<?> javaTypeOf(Schema schema) {
            return switch (schema.getType()) {
                case RECORD -> GeneratedClasses.namedLike(schema);
                case ENUM -> Enum.class;
                case STRING -> String.class;
                case BYTES -> ByteBuffer.class;
                case INT -> Integer.class;
                case LONG -> Long.class;
                case DOUBLE -> Double.class;
                case BOOLEAN -> Boolean.class;
                case ARRAY -> List.class;
                case MAP -> Map.class;
                case NULL, UNION -> Void.class;
                case FLOAT, FIXED -> throw new SerializationException("cannot write the type " + schema.getType());
            };
        }

        @SuppressWarnings("EnumOrdinal") // A generated enum has its schema's order.
        void write(@Nullable Object value, BinaryOutput out) throws IOException {
            if (type == Schema.Type.UNION) {
                int branch = branchOf(value);
                out.writeLong(branch);
                parts[branch].write(value, out);
            } else if (value != null) {
                switch (type) {
                    case RECORD -> writeRecord((SpecificRecordBase) value, out);
                    case STRING -> out.writeString((String) value);
                    case INT -> out.writeLong((Integer) value);
                    case LONG -> out.writeLong((Long) value);
                    case DOUBLE -> out.writeDouble((Double) value);
                    case BOOLEAN -> out.writeBoolean((Boolean) value);
                    case ENUM -> out.writeLong(((Enum<?>) value).ordinal());
                    case BYTES -> out.writeBytes((ByteBuffer) value);
                    case ARRAY -> writeItems((List<?>) value, out);
                    default -> writeEntries((Map<?, ?>) value, out);
                }
            } else if (type != Schema.Type.NULL) {
                throw new IllegalArgumentException(place + " cannot be null");
            }
        }

        private int branchOf(@Nullable Object value) {
            for (int branch = 0; branch < parts.length; branch++) {
                if (value == null ? parts[branch].type == Schema.Type.NULL : parts[branch].javaType.isInstance(value)) {
                    return branch;
                }
            }
            throw new IllegalArgumentException(place + " cannot be " + value);
        }

        private void writeRecord(SpecificRecordBase record, BinaryOutput out) throws IOException {
            if (!encodesItself) {
                writeFields(record, out);
                return;
            }
            try {
                record.customEncode(out);
            } catch (NullPointerException incomplete) {
                // This fails too, and names the field.
                writeFields(record, out);
                throw incomplete;
            }
        }

        private void writeFields(SpecificRecordBase record, BinaryOutput out) throws IOException {
            for (int field = 0; field < parts.length; field++) {
                parts[field].write(record.get(field), out);
            }
        }

        private void writeItems(List<?> items, BinaryOutput out) throws IOException {
            int count = items.size();
            if (count > 0) {
                out.writeLong(count);
                for (int item = 0; item < count; item++) {
                    parts[0].write(items.get(item), out);
                }
            }
            out.writeLong(0);
        }

        private void writeEntries(Map<?, ?> entries, BinaryOutput out) throws IOException {
            if (!entries.isEmpty()) {
                out.writeLong(entries.size());
                for (Map.Entry<?, ?> entry : entries.entrySet()) {
                    out.writeString((String) entry.getKey());
                    parts[0].write(entry.getValue(), out);
                }
            }
            out.writeLong(0);
        }
    }
}
