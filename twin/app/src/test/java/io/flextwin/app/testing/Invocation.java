package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.cli.Flextwin;
import io.flextwin.schemas.Cluster;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** A command that was run in this JVM. */
public record Invocation(int exitCode, String out, String err) {
    /** Arguments are split at blanks. */
    public static Invocation of(String arguments) {
        return of(Map.of(), arguments);
    }

    public static Invocation of(Map<String, String> environment, String arguments) {
        String[] args = arguments.isEmpty() ? new String[0] : arguments.split(" ", -1);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Flextwin.commandLine(environment, args)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    public static JsonNode simulate(String arguments) {
        return of("simulate --json " + arguments).json();
    }

    /** The options that lead a command to a cluster, with a blank before them. */
    public static String where(Cluster cluster) {
        return " --bootstrap-servers " + cluster.bootstrapServers() + " --schema-registry "
                + cluster.serdes().registry();
    }

    public JsonNode json() {
        assertThat(exitCode).as(err).isZero();
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
