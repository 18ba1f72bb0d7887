package io.flextwin.app.embedded;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.flextwin.app.server.Endpoint;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Program;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;

/** A broker that asks for SASL over TLS, and a registry that asks for a password over HTTPS. */
public final class SecuredKafka implements AutoCloseable {
    public static final String USER = "twin";
    public static final String KAFKA_PASSWORD = "k4fka-$ecret";
    public static final String REGISTRY_PASSWORD = "r3gistry-secret";
    public static final String STORE_PASSWORD = "st0re-secret";

    private static final String HOST = "127.0.0.1";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The servers' key and certificate, which is also what clients must trust. */
    public final Path store;

    public final String bootstrapServers = HOST + ":" + Ports.free();

    private final KafkaRaftServer broker;
    private final EmbeddedRegistry registry;
    private final HttpsServer gate;

    public SecuredKafka(Path folder) throws Exception {
        store = folder.resolve("store.p12");
        String keytool = "-genkeypair -keyalg EC -dname CN=test -ext SAN=ip:" + HOST
                + " -keystore store.p12 -storepass " + STORE_PASSWORD;
        Program.output(
                folder,
                Stream.concat(
                                Stream.of(System.getProperty("java.home") + "/bin/keytool"),
                                Stream.of(keytool.split(" ", -1)))
                        .toArray());
        Endpoint inside = Endpoint.of(HOST, Ports.free());
        broker = startBroker(folder.resolve("kafka"), inside);
        registry = EmbeddedRegistry.start(inside.hostAndPort(), HOST, 0);
        gate = startGate();
    }

    public String registryAddress() {
        return HOST + ":" + gate.getAddress().getPort();
    }

    private KafkaRaftServer startBroker(Path folder, Endpoint inside) throws Exception {
        Properties settings = BrokerSettings.of(folder, inside, Endpoint.of(HOST, Ports.free()));
        for (String listeners : new String[] {"listeners", "advertised.listeners"}) {
            settings.put(listeners, settings.get(listeners) + ",SASL_SSL://" + bootstrapServers);
        }
        settings.put("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL");
        settings.put("sasl.enabled.mechanisms", "PLAIN");
        settings.put(
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required user_%s=\"%s\";"
                        .formatted(USER, KAFKA_PASSWORD));
        settings.put("ssl.keystore.location", store.toString());
        settings.put("ssl.keystore.password", STORE_PASSWORD);
        EmbeddedBroker.formatIfNew(folder);
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        return server;
    }

    private HttpsServer startGate() throws Exception {
        char[] password = STORE_PASSWORD.toCharArray();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), password), password);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", this::forward).setAuthenticator(new BasicAuthenticator("registry") {
            @Override
            public boolean checkCredentials(String user, String given) {
                return user.equals(USER) && given.equals(REGISTRY_PASSWORD);
            }
        });
        server.start();
        return server;
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            HttpRequest request = HttpRequest.newBuilder(registry.url().resolve(exchange.getRequestURI()))
                    .header("Content-Type", "application/json")
                    .method(
                            exchange.getRequestMethod(),
                            HttpRequest.BodyPublishers.ofByteArray(
                                    exchange.getRequestBody().readAllBytes()))
                    .build();
            HttpResponse<byte[]> answer = HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            exchange.sendResponseHeaders(answer.statusCode(), answer.body().length);
            exchange.getResponseBody().write(answer.body());
        }
    }

    @Override
    public void close() {
        gate.stop(0);
        registry.close();
        broker.shutdown();
        broker.awaitShutdown();
    }
}
