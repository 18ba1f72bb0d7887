package io.flextwin.schemas.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryClientTest {
    private static final Schema TEXT = Schema.create(Schema.Type.STRING);

    @AutoClose
    private final MockRegistry registry = new MockRegistry();

    private final RegistryClient patient = new RegistryClient(registry.url());
    private final RegistryClient impatient = new RegistryClient(registry.url(), Duration.ZERO);

    @Test
    void asksEachQuestionOnlyOnce() {
        int id = patient.register("s", TEXT);

        assertThat(patient.register("s", TEXT)).isEqualTo(id);
        assertThat(patient.schemaById(id)).isEqualTo(TEXT).isSameAs(patient.schemaById(id));
        assertThat(registry.requests).containsExactly("POST /subjects/s/versions", "GET /schemas/ids/1");
    }

    @Test
    void encodesTheSubjectAndKeepsTheBasePath() {
        new RegistryClient(registry.url().resolve("/api/")).register("a b/c+é?", TEXT);

        assertThat(registry.requests).containsExactly("POST /api/subjects/a%20b%2Fc%2B%C3%A9%3F/versions");
    }

    @Test
    void sendsTheCredentialsOfTheUrlAndKeepsThemOutOfMessages() {
        RegistryClient client = new RegistryClient(
                URI.create("http://me:secret@" + registry.url().getAuthority()), Duration.ZERO);
        registry.answerNext(401, "{}");

        assertThatThrownBy(() -> client.schemaById(1))
                .hasMessageContaining("HTTP 401")
                .hasMessageNotContaining("secret");
        assertThat(registry.authorization).isEqualTo("Basic bWU6c2VjcmV0");
    }

    @Test
    void anUnknownIdMayBeKnownLater() {
        assertThatThrownBy(() -> patient.schemaById(1)).isInstanceOf(UnknownSchemaIdException.class);

        assertThat(patient.schemaById(registry.add(TEXT.toString()))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(ints = {409, 422})
    void aRefusalNamesTheSubjectAndTheCause(int status) {
        registry.answerNext(status, "{\"error_code\":" + status + ",\"message\":\"no default\"}");

        assertThatThrownBy(() -> patient.register("inputs-value", TEXT))
                .isInstanceOf(RegistrationRefusedException.class)
                .hasMessageContainingAll("inputs-value", "no default");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500 | {"error_code":50001,"message":"store error"}
            401 | {"error_code":401,"message":"Unauthorized"}
            403 | {"error_code":40403}
            429 | slow down
            404 | <html>Not Found</html>
            404 | {"error_code":404,"message":"HTTP 404 Not Found"}
            409 | <html>Conflict</html>
            200 | <html>Sign in</html>
            200 | {"id":"one","schema":1}
            """)
    void anInconclusiveAnswerNeverLooksLikeABadRecord(int status, String body) {
        registry.answerNext(status, body);
        registry.answerNext(status, body);

        assertThatThrownBy(() -> impatient.schemaById(1))
                .isInstanceOf(RegistryUnavailableException.class)
                .isNotInstanceOf(SerializationException.class)
                .hasMessageContainingAll(registry.url().toString(), "HTTP " + status);
        assertThatThrownBy(() -> impatient.register("s", TEXT)).isInstanceOf(RegistryUnavailableException.class);
    }

    @Test
    void retriesUntilTheRegistryIsBack() {
        registry.hangUpNext();
        registry.answerNext(503, "starting");

        assertThat(patient.register("s", TEXT)).isEqualTo(1);
        assertThat(registry.requests).hasSize(3);
    }

    @Test
    void givesUpOnABodyThatNeverComes() {
        registry.stallNextBody();

        assertThatThrownBy(() -> impatient.schemaById(1))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("no answer");
    }

    @Test
    void anInterruptEndsTheWaitAndStaysSet() {
        registry.stallNextBody();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> patient.schemaById(1))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }
}
