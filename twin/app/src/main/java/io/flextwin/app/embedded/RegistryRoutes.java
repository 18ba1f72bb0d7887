package io.flextwin.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.embedded.RegistryException.Kind;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The part of Confluent's REST API that serializers use, over a catalogue. */
final class RegistryRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(RegistryRoutes.class);
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Map<String, String> CONFIG = Map.of("compatibilityLevel", "BACKWARD");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final SchemaCatalogue catalogue;

    RegistryRoutes(SchemaCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/subjects", json(ctx -> catalogue.subjects()));
        routes.post("/subjects/{subject}", json(ctx -> catalogue.lookUp(subject(ctx), postedSchema(ctx))));
        routes.get("/subjects/{subject}/versions", json(ctx -> catalogue.versionNumbers(subject(ctx))));
        routes.post("/subjects/{subject}/versions", json(this::register));
        routes.get("/subjects/{subject}/versions/{version}", json(this::version));
        routes.get(
                "/subjects/{subject}/versions/{version}/schema",
                ctx -> send(ctx, version(ctx).schema()));
        routes.get("/schemas/ids/{id}", json(ctx -> Map.of("schema", catalogue.schemaById(id(ctx)))));
        routes.get("/schemas/types", json(ctx -> List.of("AVRO")));
        routes.get("/config", json(ctx -> CONFIG));
        routes.get("/config/{subject}", json(ctx -> CONFIG));
        routes.post("/compatibility/subjects/{subject}/versions/{version}", json(this::compatibility));

        routes.exception(RegistryException.class, (e, ctx) -> fail(ctx, e.kind().status, e.kind().code, e));
        // Javalin's own refusals, such as an unknown route or too large a body.
        routes.exception(HttpResponseException.class, (e, ctx) -> fail(ctx, e.getStatus(), e.getStatus(), e));
        routes.exception(Exception.class, (e, ctx) -> fail(ctx, 500, 500, e));
    }

    private Map<String, Integer> register(Context ctx) {
        return Map.of("id", catalogue.register(subject(ctx), postedSchema(ctx)).id());
    }

    private SchemaVersion version(Context ctx) {
        return catalogue.version(subject(ctx), versionNumber(ctx));
    }

    private Map<String, Object> compatibility(Context ctx) {
        List<String> conflicts = catalogue.conflicts(subject(ctx), versionNumber(ctx), postedSchema(ctx));
        return Boolean.parseBoolean(ctx.queryParam("verbose"))
                ? Map.of("is_compatible", conflicts.isEmpty(), "messages", conflicts)
                : Map.of("is_compatible", conflicts.isEmpty());
    }

    private static String subject(Context ctx) {
        return ctx.pathParam("subject");
    }

    private static int id(Context ctx) {
        String id = ctx.pathParam("id");
        try {
            return Integer.parseInt(id);
        } catch (NumberFormatException e) {
            throw new RegistryException(Kind.SCHEMA_NOT_FOUND, "Schema " + id + " not found", e);
        }
    }

    private static int versionNumber(Context ctx) {
        String version = ctx.pathParam("version");
        if (version.equals("latest") || version.equals("-1")) {
            return SchemaCatalogue.LATEST;
        }
        if (version.matches("[1-9][0-9]{0,9}") && Long.parseLong(version) <= Integer.MAX_VALUE) {
            return Integer.parseInt(version);
        }
        throw new RegistryException(
                Kind.INVALID_VERSION, "Version '" + version + "' is neither between 1 and 2^31-1 nor 'latest'");
    }

    private static Schema postedSchema(Context ctx) {
        JsonNode body = postedJson(ctx);
        if (!body.path("schema").isTextual()) {
            throw new RegistryException(Kind.INVALID_SCHEMA, "Invalid schema: the body needs 'schema', a string");
        }
        if (!body.path("schemaType").asText("AVRO").equals("AVRO")
                || !body.path("references").isEmpty()) {
            throw new RegistryException(
                    Kind.INVALID_SCHEMA, "Invalid schema: only Avro without references is supported");
        }
        try {
            return new Schema.Parser().parse(body.path("schema").asText());
        } catch (RuntimeException | StackOverflowError e) {
            throw new RegistryException(Kind.INVALID_SCHEMA, "Invalid schema: " + e.getMessage(), e);
        }
    }

    private static JsonNode postedJson(Context ctx) {
        try {
            return JSON.readTree(ctx.bodyAsBytes());
        } catch (IOException e) {
            throw new RegistryException(Kind.BAD_REQUEST, "The body is not JSON: " + e.getMessage(), e);
        }
    }

    private static Handler json(Function<Context, Object> answer) {
        return ctx -> send(ctx, JSON.writeValueAsString(answer.apply(ctx)));
    }

    private static void fail(Context ctx, int status, int code, Exception cause) {
        if (status >= 500) {
            LOG.error("{} {} failed", ctx.method(), ctx.path(), cause);
        }
        send(
                ctx.status(status),
                JSON.createObjectNode()
                        .put("error_code", code)
                        .put("message", cause.getMessage())
                        .toString());
    }

    private static void send(Context ctx, String json) {
        ctx.contentType(MEDIA_TYPE).result(json.getBytes(UTF_8));
    }
}
