package io.flextwin.app.cli.options;

import io.flextwin.schemas.NetworkIds;
import picocli.CommandLine.Option;

/** The option that says which of a twin's networks is meant. */
public final class NetworkIdOption {
    public static final String DEFAULT = "default";

    @Option(names = "--network", paramLabel = "ID", description = "The network's id (default).")
    private String id = DEFAULT;

    public String id() {
        return NetworkIds.require(id);
    }
}
