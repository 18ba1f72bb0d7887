package io.flextwin.schemas.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.avro.StoredKeptPlan;
import io.flextwin.avro.StoredReceipt;
import io.flextwin.avro.StoredTwin;
import io.flextwin.avro.Teardown;
import io.flextwin.schemas.Topics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordWriterTest {
    private static final int SCHEMA_ID = 7;

    static Stream<Named<Schema>> schemas() {
        GeneratedClasses.trust();
        return Stream.concat(
                        Topics.ALL.stream().map(topic -> topic.codec().schema()),
                        Stream.of(StoredTwin.SCHEMA$, StoredKeptPlan.SCHEMA$, StoredReceipt.SCHEMA$))
                .map(schema -> Named.of(schema.getName(), schema));
    }

    @ParameterizedTest
    @MethodSource("schemas")
    void givesTheBytesOfAvrosOwnWriter(Schema schema) throws IOException {
        RecordReader<SpecificRecord> reader = new RecordReader<>(schema, GeneratedClasses.namedLike(schema));
        RecordWriter writer = new RecordWriter(SCHEMA_ID, schema);
        for (Object random : new RandomData(schema, 200, 1L)) {
            SpecificRecord record = reader.read(byAvro(new GenericDatumWriter<>(schema), random));

            assertThat(writer.write(record)).isEqualTo(byAvro(new SpecificDatumWriter<>(schema), record));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plain", "Zürich", "東京", "a\uD83D\uDE00", "half\uD83D", "\u007f\u0080"})
    void writesAnyTextAsAvroDoes(String text) throws IOException {
        for (Teardown record : new Teardown[] {new Teardown(text), new Teardown("x".repeat(60) + text.repeat(40))}) {
            assertThat(new RecordWriter(SCHEMA_ID, Teardown.SCHEMA$).write(record))
                    .isEqualTo(byAvro(new SpecificDatumWriter<>(Teardown.SCHEMA$), record));
        }
    }

    private static <T> byte[] byAvro(DatumWriter<T> writer, T value) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes(WireFormat.header(SCHEMA_ID));
        writer.write(value, EncoderFactory.get().directBinaryEncoder(message, null));
        return message.toByteArray();
    }
}
