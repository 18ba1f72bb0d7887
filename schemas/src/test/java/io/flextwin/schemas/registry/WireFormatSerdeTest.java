package io.flextwin.schemas.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.flextwin.avro.Input;
import io.flextwin.avro.PathOrder;
import io.flextwin.avro.Policy;
import io.flextwin.avro.SetUp;
import io.flextwin.avro.Teardown;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireFormatSerdeTest {
    private static final Input INPUT =
            new Input(7L, new SetUp("c1", "Köln", "Ulm", 4, List.of("Köln", "Ulm"), 10, List.of(3), 0.0, null));

    @AutoClose
    private final MockRegistry registry = new MockRegistry();

    private final WireFormatSerde<SpecificRecord> serde = configured(Map.of(), false);

    @Test
    void writesAZeroThenTheIdThenAvroBinary() {
        assertThat(write(new Teardown("ab"))).asHexString().isEqualTo("0000000001046162");
    }

    @Test
    void readsWhatItWroteAndAsksTheRegistryOnce() {
        assertThat(read(write(INPUT))).isEqualTo(INPUT).isEqualTo(read(write(INPUT)));
        assertThat(registry.requests).containsExactly("POST /subjects/t-value/versions", "GET /schemas/ids/1");
    }

    @Test
    void aKeyHasItsOwnSubject() {
        configured(Map.of(), true).serializer().serialize("t", INPUT);

        assertThat(registry.requests).containsExactly("POST /subjects/t-key/versions");
    }

    @Test
    void nullStaysNull() {
        assertThat(write(null)).isNull();
        assertThat(read(null)).isNull();
    }

    @Test
    void threadsCanShareIt() {
        List<Input> inputs = IntStream.range(0, 5000)
                .mapToObj(i -> new Input((long) i, new Teardown("c" + i)))
                .toList();

        assertThat(inputs.parallelStream().map(input -> read(write(input))).toList())
                .isEqualTo(inputs);
    }

    @Test
    void anotherVersionOfASchemaLosesItsExtraFieldsAndGainsOurDefaults() {
        String other = """
                {"type":"record","name":"io.flextwin.avro.Policy","fields":[{"name":"defrag","type":"string"},
                 {"name":"extra","type":{"type":"array","items":"int"}},{"name":"rsa","type":"string"}]}""";

        assertThat(read(message(other, "0261" + "0304020400" + "0262")))
                .isEqualTo(new Policy(
                        "b",
                        "a",
                        Map.of(),
                        5,
                        PathOrder.KM,
                        600_000_000L,
                        null,
                        io.flextwin.avro.SolverDrive.WORKER,
                        List.of()));
    }

    @Test
    void aWritersSchemaCannotChooseTheClassOfAField() {
        String schema = """
                {"type":"record","name":"io.flextwin.avro.Teardown",
                 "fields":[{"name":"id","type":{"type":"string","java-class":"java.io.File"}}]}""";

        assertThat(read(message(schema, "0261"))).isEqualTo(new Teardown("a"));
    }

    @Test
    void aFixedReaderClassRefusesOtherTypes() {
        WireFormatSerde<SpecificRecord> inputs =
                configured(Map.of(WireFormatSerde.READER_CLASS_CONFIG, Input.class), false);

        assertThat(inputs.deserializer().deserialize("t", write(INPUT))).isEqualTo(INPUT);
        assertThatThrownBy(() -> inputs.deserializer().deserialize("t", write(new Teardown("a"))))
                .isInstanceOf(SerializationException.class)
                .hasMessageContainingAll("wrong type", "Teardown", "Input");
    }

    @ParameterizedTest
    @CsvSource({
        "'', too short",
        "00000000, too short",
        "7b22613a317d, bad magic byte 0x7b",
        "0000000063, unknown schema id 99",
        "00ffffffff, unknown schema id -1"
    })
    void aBadHeaderIsNamed(String hex, String cause) {
        assertUndecodable(HexFormat.of().parseHex(hex), cause);
    }

    @Test
    void aRecordCutAnywhereIsTruncated() {
        byte[] whole = write(INPUT);
        for (int length = WireFormat.HEADER_BYTES; length < whole.length; length++) {
            assertUndecodable(Arrays.copyOf(whole, length), "truncated");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "int"                                      | 000000                 | 2 trailing bytes
            "int"                                      | ffffffff7f             | more than 32 bits
            "long"                                     | ffffffffffffffffffff01 | more than 64 bits
            "boolean"                                  | 02                     | no boolean 2
            "string"                                   | 01                     | negative length
            "string"                                   | 80a8d6b907             | truncated: a value of 1000000000 bytes
            "bytes"                                    | 80a8d6b907             | truncated: a value of 1000000000 bytes
            {"type":"fixed","name":"F","size":999999}  | 00                     | truncated
            ["null","int"]                             | 04                     | no union branch 2
            {"type":"enum","name":"E","symbols":["A"]} | 02                     | no enum symbol 1
            {"type":"array","items":"int"}             | 80a8d6b907             | too many items
            {"type":"array","items":"null"}            | feffffffffffffff7f00   | too many items
            {"type":"array","items":"null"}            | ffffffffffffffffff0100 | too many items
            {"type":"array","items":"null"}            | d00fd00fd00f00         | too many items
            {"type":"array","items":"int"}             | 017e0200               | a block of 1 bytes declares 63
            {"type":"map","values":"int"}              | 80a8d6b907             | too many items
            "Tick"                                     | 00                     | nested more than
            """)
    void aBadBodyIsNamed(String fieldType, String hex, String cause) {
        assertUndecodable(message(tickWith(fieldType), hex), cause);
    }

    @Test
    void aVeryLongLinkedListDoesNotOverflowTheStack() {
        assertUndecodable(message(tickWith("[\"null\",\"Tick\"]"), "02".repeat(200_000) + "00"), "nested more than");
    }

    @Test
    void aSchemaThatDoublesAtEveryLevelDoesNotSpin() {
        String type = "{\"type\":\"record\",\"name\":\"R0\",\"fields\":[]}";
        for (int level = 1; level <= 60; level++) {
            type = """
                    {"type":"record","name":"R%d","fields":[{"name":"a","type":%s},{"name":"b","type":"R%d"}]}""".formatted(level, type, level - 1);
        }

        assertUndecodable(message(tickWith(type), ""), "too many values");
    }

    @Test
    void randomDamageGivesARecordOrASerializationException() {
        Random random = new Random(1);
        byte[] whole = write(INPUT);
        for (int round = 0; round < 5000; round++) {
            byte[] damaged = whole.clone();
            for (int i = 0; i <= round % 3; i++) {
                damaged[random.nextInt(WireFormat.HEADER_BYTES, whole.length)] = (byte) random.nextInt();
            }
            assertThat(catchThrowable(() -> read(damaged)))
                    .matches(thrown -> thrown == null || thrown instanceof SerializationException);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.lang.Thread",
                "io.flextwin.avro.Missing",
                "io.flextwin.avro.PathOrder",
                "io.flextwin.avro.sub.Input",
                "Input"
            })
    void onlyGeneratedRecordsAreRead(String name) {
        assertUndecodable(
                message("{\"type\":\"record\",\"name\":\"" + name + "\",\"fields\":[]}", ""), "wrong type: " + name);
    }

    @Test
    void aBareStringIsTheWrongType() {
        assertUndecodable(message("\"string\"", "00"), "wrong type: string");
    }

    @Test
    void aSchemaThatLacksARequiredFieldDoesNotFit() {
        assertUndecodable(
                message("{\"type\":\"record\",\"name\":\"io.flextwin.avro.Teardown\",\"fields\":[]}", ""),
                "missing required field id");
    }

    @Test
    void aSchemaThatIsNotAvroIsNamed() {
        byte[] message = message("message M {}", "");
        registry.answerNext(200, "{\"schemaType\":\"PROTOBUF\",\"schema\":\"message M {}\"}");

        assertUndecodable(message, "PROTOBUF, not Avro");
        assertUndecodable(message, "not valid Avro");
    }

    @Test
    void aRecordThatMetAnOutageIsReadAfterIt() {
        byte[] message = write(INPUT);
        WireFormatSerde<SpecificRecord> impatient = configured(Map.of(WireFormatSerde.PATIENCE_MS_CONFIG, "0"), false);
        registry.answerNext(503, "down");

        assertThatThrownBy(() -> impatient.deserializer().deserialize("t", message))
                .isInstanceOf(RegistryUnavailableException.class);
        assertThat(impatient.deserializer().deserialize("t", message)).isEqualTo(INPUT);
    }

    @Test
    void anIncompleteRecordIsNotWritten() {
        assertThatThrownBy(() -> write(new Teardown()))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining("Teardown.id");
    }

    @Test
    void aMissingOrMalformedUrlIsAConfigurationError() {
        assertThatThrownBy(() -> serde.configure(Map.of(), false))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("schema.registry.url");
        assertThatThrownBy(() -> serde.configure(Map.of("schema.registry.url", "registry:8081"), false))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("http://host:port");
    }

    private WireFormatSerde<SpecificRecord> configured(Map<String, ?> extra, boolean isKey) {
        Map<String, Object> config = new HashMap<>(extra);
        config.put("schema.registry.url", registry.url().toString());
        WireFormatSerde<SpecificRecord> configured = new WireFormatSerde<>();
        configured.configure(config, isKey);
        return configured;
    }

    private static String tickWith(String fieldType) {
        return """
                {"type":"record","name":"io.flextwin.avro.Tick","fields":[{"name":"extra","type":%s}]}""".formatted(fieldType);
    }

    private byte[] message(String schema, String bodyHex) {
        byte[] body = HexFormat.of().parseHex(bodyHex);
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(registry.add(schema))
                .put(body)
                .array();
    }

    private byte[] write(SpecificRecord value) {
        return serde.serializer().serialize("t", value);
    }

    private SpecificRecord read(byte[] message) {
        return serde.deserializer().deserialize("t", message);
    }

    private void assertUndecodable(byte[] message, String cause) {
        assertThatThrownBy(() -> read(message))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining(cause);
    }
}
