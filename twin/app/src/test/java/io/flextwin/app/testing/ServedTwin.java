package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/** A launched {@code serve} with a token and, at first, no network. */
public final class ServedTwin implements AutoCloseable {
    public static final String TOKEN = "a-token-only-for-tests";

    private final Path folder;
    private final URI url;
    private Launched serve;

    public ServedTwin(Path folder) throws IOException {
        this.folder = folder;
        launch(0);
        try {
            this.url = serve.url();
        } catch (IOException | RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    public URI url() {
        return url;
    }

    public DescribedApi api() throws IOException, InterruptedException {
        return new DescribedApi(url, TOKEN);
    }

    /** Sends traffic flat out, and returns when the twin has handled it all. */
    public void produce(String network, String arguments) throws IOException, InterruptedException {
        Invocation produce = Invocation.of("produce --network " + network + " " + arguments + serve.where());
        assertThat(produce.exitCode()).as(produce.err()).isZero();
        DescribedApi api = api();
        String events = "/api/networks/" + network + "/events?wait=true";
        await().atMost(Launched.PATIENCE)
                .until(() ->
                        api.get("/api/networks", 200).findValuesAsText("id").contains(network));
        await().atMost(Launched.PATIENCE)
                .until(() -> api.send("POST", events, "{'type': 'tick'}", 200)
                        .findValuesAsText("outcome")
                        .contains("applied"));
    }

    public void stop() throws InterruptedException {
        assertThat(serve.stop()).isZero();
    }

    /** On the same data and HTTP port. */
    public void startAgain() throws IOException {
        launch(url.getPort());
        serve.url();
    }

    private void launch(int port) throws IOException {
        serve = new Launched(folder, "serve --broker-port 0 --registry-port 0 --port " + port + " --token " + TOKEN);
    }

    @Override
    public void close() {
        serve.close();
    }
}
