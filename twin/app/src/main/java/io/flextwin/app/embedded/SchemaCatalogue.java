package io.flextwin.app.embedded;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.embedded.RegistryException.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/**
 * Subjects, their versions and the ids of their schemas, under BACKWARD compatibility. As in Confluent's registry,
 * layout does not make a schema new, but a changed doc, alias or property does. Thread-safe.
 */
final class SchemaCatalogue {
    /** Stands for a subject's highest version, as it does in Confluent's API. */
    static final int LATEST = -1;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Consumer<SchemaVersion> store;
    private final Map<String, NavigableMap<Integer, SchemaVersion>> subjects = new TreeMap<>();
    private final Map<Integer, String> schemasById = new HashMap<>();
    private final Map<JsonNode, Integer> idsByContent = new HashMap<>();
    private int highestId;

    /** The store gets each new version before anyone else sees it, and throws if it may not have kept it. */
    SchemaCatalogue(List<SchemaVersion> stored, Consumer<SchemaVersion> store) {
        this.store = store;
        stored.forEach(this::remember);
    }

    synchronized SchemaVersion register(String subject, Schema schema) {
        if (subject.chars().anyMatch(Character::isISOControl)) {
            throw new RegistryException(Kind.INVALID_SUBJECT, "A subject may not have control characters");
        }
        Optional<SchemaVersion> existing = find(subject, schema);
        if (existing.isPresent()) {
            return existing.get();
        }
        List<String> conflicts = conflicts(subject, LATEST, schema);
        if (!conflicts.isEmpty()) {
            throw new RegistryException(
                    Kind.INCOMPATIBLE_SCHEMA,
                    "The schema cannot read data of the latest version of subject '" + subject + "': "
                            + String.join("; ", conflicts));
        }
        String text = schema.toString();
        Integer knownId = idsByContent.get(contentOf(text));
        // A new id is spent even if the store fails, since the write may still have landed.
        int id = knownId != null ? knownId : ++highestId;
        int number = subjects.containsKey(subject) ? versionsOf(subject).lastKey() + 1 : 1;
        SchemaVersion added = new SchemaVersion(subject, number, id, text);
        store.accept(added);
        remember(added);
        return added;
    }

    synchronized SchemaVersion lookUp(String subject, Schema schema) {
        if (!subjects.containsKey(subject)) {
            throw unknownSubject(subject);
        }
        return find(subject, schema)
                .orElseThrow(() -> new RegistryException(Kind.SCHEMA_NOT_FOUND, "Schema not found"));
    }

    /** Why the schema could not read data of that version. Anything may be the first version of a subject. */
    synchronized List<String> conflicts(String subject, int number, Schema schema) {
        if (number == LATEST && !subjects.containsKey(subject)) {
            return List.of();
        }
        Schema writer = new Schema.Parser().parse(version(subject, number).schema());
        return SchemaCompatibility.checkReaderWriterCompatibility(schema, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(conflict ->
                        conflict.getType() + " at " + conflict.getLocation() + " (" + conflict.getMessage() + ")")
                .toList();
    }

    synchronized List<String> subjects() {
        return List.copyOf(subjects.keySet());
    }

    synchronized List<Integer> versionNumbers(String subject) {
        return List.copyOf(versionsOf(subject).keySet());
    }

    synchronized SchemaVersion version(String subject, int number) {
        NavigableMap<Integer, SchemaVersion> versions = versionsOf(subject);
        SchemaVersion version = versions.get(number == LATEST ? versions.lastKey() : number);
        if (version == null) {
            throw new RegistryException(Kind.VERSION_NOT_FOUND, "Version " + number + " not found");
        }
        return version;
    }

    synchronized String schemaById(int id) {
        String schema = schemasById.get(id);
        if (schema == null) {
            throw new RegistryException(Kind.SCHEMA_NOT_FOUND, "Schema " + id + " not found");
        }
        return schema;
    }

    private void remember(SchemaVersion version) {
        subjects.computeIfAbsent(version.subject(), subject -> new TreeMap<>()).put(version.version(), version);
        schemasById.putIfAbsent(version.id(), version.schema());
        idsByContent.put(contentOf(version.schema()), version.id());
        highestId = Math.max(highestId, version.id());
    }

    private Optional<SchemaVersion> find(String subject, Schema schema) {
        JsonNode content = contentOf(schema.toString());
        return subjects.getOrDefault(subject, new TreeMap<>()).values().stream()
                .filter(version -> contentOf(version.schema()).equals(content))
                .findFirst();
    }

    private NavigableMap<Integer, SchemaVersion> versionsOf(String subject) {
        NavigableMap<Integer, SchemaVersion> versions = subjects.get(subject);
        if (versions == null) {
            throw unknownSubject(subject);
        }
        return versions;
    }

    private static RegistryException unknownSubject(String subject) {
        return new RegistryException(Kind.SUBJECT_NOT_FOUND, "Subject '" + subject + "' not found");
    }

    // Schema.equals overlooks docs and aliases, and the text depends on the order of properties.
    private static JsonNode contentOf(String schema) {
        try {
            return JSON.readTree(schema);
        } catch (JsonProcessingException e) {
            throw new RegistryException(Kind.INVALID_SCHEMA, "Invalid schema: " + e.getOriginalMessage(), e);
        }
    }
}
