package io.flextwin.streams.store;

import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Codec;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.schemas.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/** A key-value store, bound to its name and its serde. Keys start with their network's id. None is cached, which {@link io.flextwin.streams.commit.BeforeCommit} relies on. */
public record Table<V>(String name, Function<SerdeFactory, Serde<V>> serde, Kind kind) {
    public enum Kind {
        /** In memory, with every write sent to the changelog. */
        PLAIN,

        /** In memory with no changelog, as it is worked out from the others at every start. */
        DERIVED,
        /** On disk. An instance that has such a store keeps its identity, and so rejoins at once after a crash. */
        PERSISTENT
    }

    static <V> Table<V> of(String name, Codec<V, ?> codec, Kind kind) {
        return new Table<>(name, serdes -> serdes.of(codec), kind);
    }

    /** For {@link Rows}. An empty row is a value of no bytes. */
    static <V> Table<Optional<V>> ofRows(String name, Codec<V, ?> codec, Kind kind) {
        return new Table<>(
                name,
                serdes -> {
                    Serde<V> serde = serdes.of(codec);
                    Serializer<V> writer = serde.serializer();
                    Deserializer<V> reader = serde.deserializer();
                    return Serdes.serdeFrom(
                            (topic, row) -> row == null
                                    ? null
                                    : row.map(value -> writer.serialize(topic, value))
                                            .orElse(new byte[0]),
                            (topic, bytes) -> bytes == null || bytes.length == 0
                                    ? Optional.empty()
                                    : Optional.of(reader.deserialize(topic, bytes)));
                },
                kind);
    }

    /** The twin's changelog of this store. */
    public String changelog() {
        return changelog(Cluster.TWIN_GROUP);
    }

    public String changelog(String application) {
        return application + "-" + name + "-changelog";
    }

    /** The key of one of a network's entries. */
    public static String key(String network, String entry) {
        return network + "/" + entry;
    }

    /** Visits a network's entries in the order of their keys, which it gives without the network's id. */
    public static <V> void scan(ReadOnlyKeyValueStore<String, V> store, String network, BiConsumer<String, V> visit) {
        String prefix = key(network, "");
        try (KeyValueIterator<String, V> entries = store.prefixScan(prefix, new StringSerializer())) {
            entries.forEachRemaining(entry -> visit.accept(entry.key.substring(prefix.length()), entry.value));
        }
    }

    /** A network's values, in the order of their keys, in a list of the caller's own. */
    public static <V> List<V> valuesOf(ReadOnlyKeyValueStore<String, V> store, String network) {
        List<V> values = new ArrayList<>();
        scan(store, network, (entry, value) -> values.add(value));
        return values;
    }

    /** Visits the entries of all networks. */
    public static <V> void scanAll(ReadOnlyKeyValueStore<String, V> store, BiConsumer<String, V> visit) {
        try (KeyValueIterator<String, V> entries = store.all()) {
            entries.forEachRemaining(entry -> visit.accept(entry.key, entry.value));
        }
    }

    public StoreBuilder<KeyValueStore<String, V>> builder(SerdeFactory serdes) {
        StoreBuilder<KeyValueStore<String, V>> builder = Stores.keyValueStoreBuilder(
                        kind == Kind.PERSISTENT
                                ? Stores.persistentKeyValueStore(name)
                                : Stores.inMemoryKeyValueStore(name),
                        Serdes.String(),
                        serde.apply(serdes))
                .withLoggingEnabled(Topics.COMPACTED);
        return kind == Kind.DERIVED ? builder.withLoggingDisabled() : builder;
    }

    public KeyValueStore<String, V> in(ProcessorContext<?, ?> context) {
        return context.getStateStore(name);
    }

    public ReadOnlyKeyValueStore<String, V> in(KafkaStreams streams) {
        return streams.store(
                StoreQueryParameters.fromNameAndType(name, QueryableStoreTypes.<String, V>keyValueStore()));
    }
}
