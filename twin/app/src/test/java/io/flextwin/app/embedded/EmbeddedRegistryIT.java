package io.flextwin.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.schemas.registry.RegistrationRefusedException;
import io.flextwin.schemas.registry.RegistryClient;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedRegistryIT {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    @TempDir
    private static Path folder;

    private static EmbeddedKafka kafka;
    private static RegistryClient client;

    @BeforeAll
    static void startWithTwoVersionsOfOneSubject() {
        kafka = EmbeddedKafka.start(folder, "127.0.0.1", 0, 0);
        client = new RegistryClient(kafka.registryUrl());
        client.register("n", Schema.create(Schema.Type.INT));
        client.register("n", Schema.create(Schema.Type.LONG));
    }

    @AfterAll
    static void stop() {
        kafka.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /subjects/n/versions?normalize=false      | {"schema":" \\"int\\" "}  | {"id":1}
            /subjects/m/versions                      | {"schema":"\\"long\\"","schemaType":"AVRO","references":[]} | {"id":2}
            /subjects/n?deleted=false                 | {"schema":"\\"int\\""}    | {"subject":"n","version":1,"id":1,"schema":"\\"int\\""}
            /subjects/n/versions                      |                         | [1,2]
            /subjects/n/versions/1                    |                         | {"subject":"n","version":1,"id":1,"schema":"\\"int\\""}
            /subjects/n/versions/latest               |                         | {"subject":"n","version":2,"id":2,"schema":"\\"long\\""}
            /subjects/n/versions/-1/schema            |                         | "long"
            /schemas/ids/1?subject=n                  |                         | {"schema":"\\"int\\""}
            /schemas/types                            |                         | ["AVRO"]
            /config                                   |                         | {"compatibilityLevel":"BACKWARD"}
            /config/n?defaultToGlobal=true            |                         | {"compatibilityLevel":"BACKWARD"}
            /compatibility/subjects/n/versions/1      | {"schema":"\\"int\\""}    | {"is_compatible":true}
            /compatibility/subjects/n/versions/latest | {"schema":"\\"int\\""}    | {"is_compatible":false}
            /compatibility/subjects/x/versions/latest | {"schema":"\\"int\\""}    | {"is_compatible":true}
            """)
    void answersAsConfluentDoes(String path, String posted, String expected) throws Exception {
        assertThat(call(path, posted, 200)).isEqualTo(JSON.readTree(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /subjects/x/versions                 |                                              | 404 | 40401
            /subjects/x/versions/latest          |                                              | 404 | 40401
            /subjects/x                          | {"schema":"\\"int\\""}                         | 404 | 40401
            /subjects/n/versions/3               |                                              | 404 | 40402
            /compatibility/subjects/n/versions/3 | {"schema":"\\"int\\""}                         | 404 | 40402
            /subjects/n                          | {"schema":"\\"bytes\\""}                       | 404 | 40403
            /schemas/ids/9999                    |                                              | 404 | 40403
            /schemas/ids/one                     |                                              | 404 | 40403
            /subjects/n/versions                 | {"schema":"\\"string\\""}                      | 409 | 409
            /subjects/x/versions                 | {"schema":"\\"Nothing\\""}                     | 422 | 42201
            /subjects/x/versions                 | {"schema":"\\"int\\"","schemaType":"PROTOBUF"} | 422 | 42201
            /subjects/x/versions                 | {}                                           | 422 | 42201
            /subjects/n/versions/0               |                                              | 422 | 42202
            /subjects/n/versions/2147483648      |                                              | 422 | 42202
            /subjects/x/versions                 | {"schema                                     | 400 | 400
            /associations/resources/-/inputs     |                                              | 404 | 404
            """)
    void refusesWithConfluentsCodes(String path, String posted, int status, int code) throws Exception {
        JsonNode error = call(path, posted, status);

        assertThat(error.path("error_code").intValue()).isEqualTo(code);
        assertThat(error.path("message").textValue()).isNotBlank();
    }

    @Test
    void aSubjectAndASchemaMayHaveAnyCharacters() throws Exception {
        Schema schema = Schema.createRecord("R", "Köln → Ulm", null, false, List.of());
        int id = client.register("a b/c+é%", schema);

        assertThat(call("/subjects", null, 200)).extracting(JsonNode::asText).contains("a b/c+é%");
        assertThat(client.schemaById(id).getDoc()).isEqualTo("Köln → Ulm");
    }

    @Test
    void anIncompatibleSchemaIsRefusedWithItsCause() {
        assertThatThrownBy(() -> client.register("n", Schema.create(Schema.Type.BOOLEAN)))
                .isInstanceOf(RegistrationRefusedException.class)
                .hasMessageContainingAll("'n'", "TYPE_MISMATCH");
    }

    @Test
    void simultaneousRegistrationsGetOneIdForEachSchema() {
        List<Integer> ids = IntStream.range(0, 20)
                .parallel()
                .mapToObj(i -> client.register("race" + i, Schema.createFixed("F", null, null, i % 10)))
                .toList();

        assertThat(ids.subList(0, 10)).doesNotHaveDuplicates().isEqualTo(ids.subList(10, 20));
    }

    @Test
    void theSchemasLiveInACompactedTopic() throws Exception {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, "_flextwin-schemas");
        try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", kafka.bootstrapServers()))) {
            Config config = admin.describeConfigs(List.of(topic)).all().get().get(topic);

            assertThat(config.get("cleanup.policy").value()).isEqualTo("compact");
        }
    }

    private static JsonNode call(String path, String posted, int expectedStatus) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(kafka.registryUrl() + path));
        if (posted != null) {
            request.header("Content-Type", MEDIA_TYPE).POST(BodyPublishers.ofString(posted));
        }
        HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(expectedStatus);
        assertThat(response.headers().firstValue("Content-Type")).hasValue(MEDIA_TYPE);
        return JSON.readTree(response.body());
    }
}
