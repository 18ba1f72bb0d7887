package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.SerdeFactory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The real launcher, in a process of its own. */
public final class Launched implements AutoCloseable {
    /** A guard against hanging, not a measure of speed. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    public static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final Process process;
    private final Path log;
    private final String token;

    /** Arguments are split at blanks. */
    public Launched(Path folder, String arguments) throws IOException {
        this(folder, Map.of(), arguments);
    }

    public Launched(Path folder, Map<String, String> environment, String arguments) throws IOException {
        this(PROJECT.resolve("flextwin"), folder, environment, arguments);
    }

    public Launched(Path launcher, Path folder, Map<String, String> environment, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments.split(" ", -1)));
        token = environment.get("FLEXTWIN_TOKEN");
        log = Files.createTempFile(folder, "flextwin", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("FLEXTWIN_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // A short run does not repay the optimizing compiler, and tests share few cores.
        builder.environment().put("FLEXTWIN_JAVA_OPTS", System.getProperty("javaOptions", "-XX:TieredStopAtLevel=1"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public long pid() {
        return process.pid();
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    /** Writes to its standard input, which stays open. */
    public void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for the pattern in the output, and returns its last group. */
    public String awaitOutput(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher found = pattern.matcher(output());
        assertThat(found.find()).as("%s in%n%s", regex, output()).isTrue();
        return found.group(found.groupCount());
    }

    public Cluster cluster() throws IOException {
        return new Cluster(
                awaitOutput("  Kafka +(\\S+)\n"),
                new SerdeFactory(URI.create(awaitOutput("schema registry +(\\S+)\n"))));
    }

    /** The options that lead a command to its Kafka, with a blank before them. */
    public String where() throws IOException {
        return Invocation.where(cluster());
    }

    public URI url() throws IOException {
        return URI.create(awaitOutput("page and API +(\\S+)\n"));
    }

    public HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(url().resolve(path)));
    }

    public HttpResponse<String> post(String path, String json) throws IOException, InterruptedException {
        return send("POST", path, json);
    }

    public HttpResponse<String> send(String method, String path, String json) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(url().resolve(path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json)));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    public JsonNode json(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body());
    }

    public int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the process has ended")
                .isTrue();
        return process.exitValue();
    }

    /** Asks it to stop, which runs the same hook as Ctrl-C. */
    public int stop() throws InterruptedException {
        process.destroy();
        return awaitExit();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
