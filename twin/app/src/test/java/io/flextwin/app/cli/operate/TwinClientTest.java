package io.flextwin.app.cli.operate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinClientTest {
    private HttpServer server;

    /** Answers with the status that the network's id names, and the path that was asked for. */
    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            exchange.sendResponseHeaders(Integer.parseInt(path.replaceAll("\\D", "")), 0);
            exchange.getResponseBody().write(path.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | ''
            /                                 | ''
            /#network=lab                     | ''
            /api/networks/lab/snapshot        | ''
            /twin                             | /twin
            /twin/                            | /twin
            /twin/api/networks/lab/snapshot   | /twin
            """)
    void aProxysPrefixIsKept(String given, String prefix) throws InterruptedException {
        assertThat(new TwinClient(address() + given, "200", new TokenOption()).get("/snapshot"))
                .isEqualTo(prefix + "/api/networks/200/snapshot");
    }

    @ParameterizedTest
    @CsvSource({"404, 2", "503, 1"})
    void aTwinThatIsNotReadyIsNoMistakeOfTheUser(int status, int exitCode) {
        Invocation run = Invocation.of("what-if --twin " + address() + " --network " + status);

        assertThat(run.err()).contains("answers " + status);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }
}
