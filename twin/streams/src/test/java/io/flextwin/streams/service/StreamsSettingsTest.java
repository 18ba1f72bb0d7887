package io.flextwin.streams.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.streams.commit.Backlog;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.streams.StreamsConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "consumer.", "main.consumer."})
    void theUsersInterceptorsStayBesideOurs(String prefix) {
        assertThat(mainConsumer(Map.of(prefix + "interceptor.classes", "a.Tracer,b.Counter")))
                .containsEntry("interceptor.classes", "a.Tracer,b.Counter," + Backlog.class.getName());
    }

    @Test
    void theUsersSettingsGoOverTheTuningButNotOverTheGuarantees() {
        assertThat(mainConsumer(Map.of("session.timeout.ms", "45000", "processing.guarantee", "at_least_once")))
                .containsEntry("session.timeout.ms", "45000")
                .containsEntry("isolation.level", "read_committed")
                .containsEntry("interceptor.classes", Backlog.class.getName());
    }

    private static Map<String, Object> mainConsumer(Map<String, String> given) {
        Cluster cluster = new Cluster("127.0.0.1:9092", new SerdeFactory(URI.create("http://127.0.0.1:8081")), given);
        return new StreamsConfig(StreamsSettings.of(cluster, "twin", Instance.alone(Path.of("unused")), "member"))
                .getMainConsumerConfigs("twin", "client", 0);
    }
}
