package io.flextwin.app.cli.options;

import io.flextwin.app.config.Secrets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The secret that a twin asks for, and that its clients send. */
public final class TokenOption {
    @Option(
            names = "--token",
            paramLabel = "SECRET",
            description =
                    "The bearer token of the API and the metrics. FLEXTWIN_TOKEN keeps it out of the process list.")
    private @Nullable String token;

    @Nullable
    public String value() {
        if (token != null) {
            Secrets.note("token", token);
        }
        return token;
    }
}
