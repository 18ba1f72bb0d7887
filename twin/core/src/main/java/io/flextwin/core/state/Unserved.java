package io.flextwin.core.state;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The set-ups that were not served and whose teardowns are awaited, each with the number of its fact, oldest first. */
final class Unserved {
    // Sparse, so that the many ids that are not here meet an empty bucket.
    private final Map<String, Long> sinceById = new LinkedHashMap<>(16, 0.25f);
    private final StateObserver observer;

    Unserved(Map<String, Long> stored, StateObserver observer) {
        this.observer = observer;
        stored.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> sinceById.put(entry.getKey(), entry.getValue()));
    }

    @Nullable
    Long since(String id) {
        return sinceById.get(id);
    }

    int size() {
        return sinceById.size();
    }

    Map<String, Long> all() {
        return Map.copyOf(sinceById);
    }

    void remember(String id, long sequence) {
        sinceById.put(id, sequence);
        observer.unservedChanged(id);
        if (sinceById.size() > TwinState.MOST_UNSERVED) {
            forget(sinceById.keySet().iterator().next());
        }
    }

    void forget(String id) {
        sinceById.remove(id);
        observer.unservedChanged(id);
    }
}
