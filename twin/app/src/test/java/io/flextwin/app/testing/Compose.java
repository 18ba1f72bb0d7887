package io.flextwin.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The project's Compose file. */
public final class Compose {
    public static final Path FILE = Launched.PROJECT.resolve("deploy/compose.yaml");

    private Compose() {}

    public static JsonNode services() {
        try {
            return new YAMLMapper().readTree(FILE.toFile()).required("services");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String image(String service) {
        return services().required(service).required("image").asText();
    }
}
