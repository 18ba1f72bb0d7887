package io.flextwin.app.cli.options;

/** The value of {@code --via}: what hosts the twin of a run. */
public enum Via {
    MEMORY,
    KAFKA
}
