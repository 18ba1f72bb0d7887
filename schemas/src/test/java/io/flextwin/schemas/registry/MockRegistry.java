package io.flextwin.schemas.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback registry that accepts every schema, unless it has been told what to answer next. */
final class MockRegistry implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private interface Reply {
        void send(HttpExchange exchange) throws IOException;
    }

    final List<String> requests = new CopyOnWriteArrayList<>();
    volatile String authorization;

    private final List<String> schemas = new CopyOnWriteArrayList<>();
    private final Queue<Reply> script = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    MockRegistry() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
    }

    URI url() {
        return URI.create("http://localhost:" + server.getAddress().getPort());
    }

    int add(String schema) {
        if (!schemas.contains(schema)) {
            schemas.add(schema);
        }
        return schemas.indexOf(schema) + 1;
    }

    void answerNext(int status, String body) {
        script.add(exchange -> send(exchange, status, body));
    }

    void hangUpNext() {
        script.add(HttpExchange::close);
    }

    void stallNextBody() {
        script.add(exchange -> exchange.sendResponseHeaders(200, 100));
    }

    private void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        requests.add(exchange.getRequestMethod() + " " + path);
        authorization = exchange.getRequestHeaders().getFirst("Authorization");
        Reply scripted = script.poll();
        if (scripted != null) {
            scripted.send(exchange);
        } else if (exchange.getRequestMethod().equals("POST")) {
            int id = add(JSON.readTree(exchange.getRequestBody()).path("schema").asText());
            send(exchange, 200, "{\"id\":" + id + "}");
        } else {
            int id = Integer.parseInt(path.substring(path.lastIndexOf('/') + 1));
            if (id >= 1 && id <= schemas.size()) {
                send(exchange, 200, JSON.writeValueAsString(Map.of("schema", schemas.get(id - 1))));
            } else {
                send(exchange, 404, "{\"error_code\":40403,\"message\":\"Schema not found\"}");
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
