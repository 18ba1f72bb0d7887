package io.flextwin.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::"})
    void aWildcardIsNeverAdvertised(String host) {
        assertThat(Endpoint.of(host, 9092).advertised().address().isAnyLocalAddress())
                .isFalse();
    }

    @Test
    void anIpv6AddressIsBracketed() {
        assertThat(Endpoint.of("::1", 9092).advertised().hostAndPort()).isEqualTo("[0:0:0:0:0:0:0:1]:9092");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 65_536})
    void aPortOutOfRangeIsBadInput(int port) {
        assertThatThrownBy(() -> Endpoint.of("127.0.0.1", port))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("port " + port);
    }
}
