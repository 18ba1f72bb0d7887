package io.flextwin.core.plugin;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** All the plugins of one kind that are on the class path. */
public final class Plugins<T extends Plugin> {
    private final String kind;
    private final Map<String, T> byName = new LinkedHashMap<>();

    /** Loads the implementations of {@code type}; {@code kind} is what messages call them. */
    public Plugins(String kind, Class<T> type) {
        this.kind = kind;
        for (T plugin : ServiceLoader.load(type, type.getClassLoader())) {
            T other = byName.putIfAbsent(plugin.name(), plugin);
            if (other != null) {
                throw new IllegalStateException(other.getClass().getName() + " and "
                        + plugin.getClass().getName() + " are both the " + kind + " '" + plugin.name() + "'");
            }
        }
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public T get(String name) {
        return find(name).orElseThrow(() -> new BadInputException(Names.unknown(kind, name, byName.keySet())));
    }
}
