package io.flextwin.core.plugin;

/** Something that users choose by name. Implementations are found with {@link java.util.ServiceLoader}. */
public interface Plugin {
    String name();
}
