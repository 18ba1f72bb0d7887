package io.flextwin.schemas.registry;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe stand-in for Confluent's {@code SpecificAvroSerde}. Schemas are registered on first use, under
 * {@code <topic>-value} or {@code <topic>-key}.
 *
 * <p>Bytes that cannot be read give a {@link SerializationException}. A registry that cannot be asked gives a
 * {@link RegistryUnavailableException}, and the same bytes may well be read later.
 */
public final class WireFormatSerde<T extends SpecificRecord> implements Serde<T> {
    /** Required. Of a comma-separated list, the first URL is used. */
    public static final String REGISTRY_URL_CONFIG = "schema.registry.url";

    /** A generated class, or its name. If it is set, a record of any other type is an error. */
    public static final String READER_CLASS_CONFIG = "flextwin.avro.reader.class";

    /** For how many milliseconds an unavailable registry is retried; 30,000 unless set. */
    public static final String PATIENCE_MS_CONFIG = "flextwin.registry.patience.ms";

    private static final ConfigDef CONFIG = new ConfigDef()
            .defineInternal(
                    REGISTRY_URL_CONFIG, ConfigDef.Type.LIST, ConfigDef.NO_DEFAULT_VALUE, ConfigDef.Importance.HIGH)
            .defineInternal(READER_CLASS_CONFIG, ConfigDef.Type.CLASS, null, ConfigDef.Importance.LOW)
            .defineInternal(
                    PATIENCE_MS_CONFIG,
                    ConfigDef.Type.LONG,
                    RegistryClient.DEFAULT_PATIENCE.toMillis(),
                    ConfigDef.Importance.LOW);

    private volatile @Nullable WireCodec<T> codec;

    public WireFormatSerde() {
        GeneratedClasses.trust();
    }

    @Override
    public void configure(Map<String, ?> configs, boolean isKey) {
        Map<String, Object> values = CONFIG.parse(configs);
        Class<?> readerClass = (Class<?>) values.get(READER_CLASS_CONFIG);
        if (readerClass != null && !SpecificRecord.class.isAssignableFrom(readerClass)) {
            throw new ConfigException(READER_CLASS_CONFIG, readerClass.getName(), "not a generated Avro record");
        }
        codec = new WireCodec<>(registryOf(values, configs), isKey ? "-key" : "-value", readerClass);
    }

    @Override
    public Serializer<T> serializer() {
        return new Serializer<>() {
            @Override
            public void configure(Map<String, ?> configs, boolean isKey) {
                WireFormatSerde.this.configure(configs, isKey);
            }

            @Override
            public byte @Nullable [] serialize(String topic, @Nullable T value) {
                return value == null ? null : codec().write(topic, value);
            }
        };
    }

    @Override
    public Deserializer<T> deserializer() {
        return new Deserializer<>() {
            @Override
            public void configure(Map<String, ?> configs, boolean isKey) {
                WireFormatSerde.this.configure(configs, isKey);
            }

            @Override
            public @Nullable T deserialize(String topic, byte @Nullable [] message) {
                return message == null ? null : codec().read(message);
            }
        };
    }

    private WireCodec<T> codec() {
        WireCodec<T> configured = codec;
        if (configured == null) {
            throw new IllegalStateException("the serde has not been configured with " + REGISTRY_URL_CONFIG);
        }
        return configured;
    }

    private static RegistryClient registryOf(Map<String, Object> values, Map<String, ?> access) {
        if (values.get(REGISTRY_URL_CONFIG) instanceof List<?> urls
                && !urls.isEmpty()
                && values.get(PATIENCE_MS_CONFIG) instanceof Long patience) {
            try {
                return new RegistryClient(URI.create(urls.get(0).toString()), access, Duration.ofMillis(patience));
            } catch (IllegalArgumentException e) {
                // The value is left out, as it may hold a password.
                throw new ConfigException(REGISTRY_URL_CONFIG + " must look like http://host:port");
            }
        }
        throw new ConfigException(REGISTRY_URL_CONFIG + " and " + PATIENCE_MS_CONFIG + " must not be empty");
    }
}
