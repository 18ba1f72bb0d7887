package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A client that checks each request and answer against the server's own OpenAPI description. */
public final class DescribedApi {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final String JSON_TYPE = "application/json";

    private final URI url;
    private final String token;
    private final String description;
    private final JsonNode document;
    private final Set<String> succeeded = new HashSet<>();

    public DescribedApi(URI url, String token) throws IOException, InterruptedException {
        this.url = url;
        this.token = token;
        this.description = exchange("GET", "/openapi.json", "").body();
        this.document = JSON.readTree(description);
        // The description lets later releases add fields. Here a field that it lacks is a fault.
        document.findParents("properties").forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
    }

    public String description() {
        return description;
    }

    /** Each as its method and its path. */
    public List<String> operations() {
        List<String> operations = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> operations.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        return operations;
    }

    /** The operations that have answered with no error. */
    public Set<String> succeeded() {
        return succeeded;
    }

    public JsonNode get(String path, int status) throws IOException, InterruptedException {
        return send("GET", path, "", status);
    }

    /** The body may have apostrophes for quotes. */
    public JsonNode send(String method, String path, String body, int status) throws IOException, InterruptedException {
        String json = body.replace('\'', '"');
        String name = operationOf(method, path);
        JsonNode operation =
                document.get("paths").get(name.substring(method.length() + 1)).get(method.toLowerCase(Locale.ROOT));
        checkQuery(operation, URI.create(path));
        if (!json.isEmpty()) {
            check(name + "'s body", operation.at("/requestBody/content"), JSON_TYPE, JSON.readTree(json));
        }
        HttpResponse<String> response = exchange(method, path, json);
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isEqualTo(status);
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
        JsonNode answer = type.equals(JSON_TYPE) ? JSON.readTree(response.body()) : TextNode.valueOf(response.body());
        check(path + " " + status, resolve(operation.at("/responses/" + status)).path("content"), type, answer);
        if (status < 300) {
            succeeded.add(name);
        }
        return answer;
    }

    private String operationOf(String method, String path) {
        String asked = method + " " + URI.create(path).getRawPath();
        return operations().stream()
                .filter(operation -> asked.matches(operation.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow(() -> new AssertionError(asked + " is not described"));
    }

    private void checkQuery(JsonNode operation, URI path) {
        List<String> described = new ArrayList<>();
        operation
                .path("parameters")
                .forEach(parameter ->
                        described.add(resolve(parameter).get("name").asText()));
        if (path.getQuery() != null) {
            assertThat(path.getQuery().replaceAll("=[^&]*", "").split("&", -1)).isSubsetOf(described);
        }
    }

    private void check(String what, JsonNode content, String type, JsonNode value) {
        assertThat(content.has(type)).as("%s is described as %s", what, type).isTrue();
        ObjectNode schema = content.get(type).get("schema").deepCopy();
        schema.set("components", document.get("components"));
        assertThat(SCHEMAS.getSchema(schema).validate(value)).as(what).isEmpty();
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private HttpResponse<String> exchange(String method, String path, String body)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(url.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", JSON_TYPE)
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
