package io.flextwin.streams.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * A network's entries that come and go, under numbered keys that are used again. Keys by id would leave a tombstone for
 * every connection there ever was, and a restore would have to read those.
 */
final class Rows<V> {
    private static final int CHANGES_A_ROW_TO_WRITE_ALL = 4;

    private final KeyValueStore<String, Optional<V>> store;
    private final String network;
    private final Function<V, String> idOf;
    private final Map<String, String> keyById = new HashMap<>();
    private final Deque<String> vacant = new ArrayDeque<>();

    Rows(KeyValueStore<String, Optional<V>> store, String network, Function<V, String> idOf) {
        this.store = store;
        this.network = network;
        this.idOf = idOf;
        Table.scan(
                store,
                network,
                (row, value) -> value.ifPresentOrElse(
                        present -> keyById.put(idOf.apply(present), Table.key(network, row)),
                        () -> vacant.push(Table.key(network, row))));
    }

    static <V> List<V> of(ReadOnlyKeyValueStore<String, Optional<V>> store, String network) {
        return Table.valuesOf(store, network).stream().flatMap(Optional::stream).toList();
    }

    /**
     * Writes the entries with these ids, and empties the list. An id may be there many times.
     *
     * @param current gives null for an entry that is gone
     * @param all gives every entry, which is quicker to go through where most have come and gone since the last save
     */
    void save(List<String> changedIds, Function<String, @Nullable V> current, Supplier<Collection<V>> all) {
        Set<String> changed = new LinkedHashSet<>();
        if (changedIds.size() > CHANGES_A_ROW_TO_WRITE_ALL * (keyById.size() + 1)) {
            changed.addAll(keyById.keySet());
            all.get().forEach(value -> changed.add(idOf.apply(value)));
        } else {
            changed.addAll(changedIds);
        }
        changedIds.clear();
        List<V> present = new ArrayList<>();
        Deque<String> freed = new ArrayDeque<>();
        for (String id : changed) {
            V value = current.apply(id);
            if (value != null) {
                present.add(value);
            } else if (keyById.containsKey(id)) {
                freed.push(keyById.remove(id));
            }
        }
        // A newcomer takes the row of one that has left, which then needs no write of its own.
        for (V value : present) {
            store.put(keyById.computeIfAbsent(idOf.apply(value), id -> newKey(freed)), Optional.of(value));
        }
        for (String key : freed) {
            store.put(key, Optional.empty());
            vacant.push(key);
        }
    }

    private String newKey(Deque<String> freed) {
        if (!freed.isEmpty()) {
            return freed.pop();
        }
        return vacant.isEmpty() ? Table.key(network, String.valueOf(keyById.size())) : vacant.pop();
    }
}
