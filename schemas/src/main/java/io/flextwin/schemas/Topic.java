package io.flextwin.schemas;

import java.util.Map;

/** A topic: its name, its values, and the settings that it is created with. Keys are UTF-8 text. */
public record Topic<V>(String name, Codec<V, ?> codec, Map<String, String> settings) {
    /** Where the registry keeps the values' schema. */
    public String subject() {
        return name + "-value";
    }
}
