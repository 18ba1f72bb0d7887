package io.flextwin.formats.snapshot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network's connections at one moment, as JSON: what a twin's snapshot route answers, or a bare list of connections.
 *
 * @param spec the network, if the file has it
 */
public record SnapshotFile(Optional<NetworkSpec> spec, List<Input.ReportSetUp> connections) {
    private static final int MOST_CHARACTERS = 20_000_000;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    public static SnapshotFile read(Path file) {
        StringBuilder text = new StringBuilder();
        try (TextFile lines = TextFile.open(file)) {
            for (String line = lines.nextLine(); line != null; line = lines.nextLine()) {
                text.append(line).append('\n');
                if (text.length() > MOST_CHARACTERS) {
                    throw lines.error(lines.lineNumber(), "a snapshot has at most " + MOST_CHARACTERS + " characters");
                }
            }
        }
        return parse(file.toString(), text.toString());
    }

    /** {@code name} is what messages call the text. */
    public static SnapshotFile parse(String name, String text) {
        try {
            JsonNode root = JSON.readTree(text);
            Field top = new Field(root, "");
            Field list = root.isArray() ? top : top.get("connections");
            return new SnapshotFile(
                    root.has("spec") ? Optional.of(spec(top.get("spec"))) : Optional.empty(),
                    list.items()
                            .filter(item -> !item.flag("dark"))
                            .map(SnapshotFile::connection)
                            .toList());
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new BadInputException(name + line + ": this is not JSON: " + e.getOriginalMessage(), e);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static NetworkSpec spec(Field spec) {
        List<Link> links = spec.get("links")
                .items()
                .map(link -> new Link(
                        link.get("a").name(),
                        link.get("b").name(),
                        link.get("km").number()))
                .toList();
        Topology topology = new Topology(
                spec.has("name") ? spec.get("name").name() : "snapshot",
                spec.get("nodes").items().map(Field::name).toList(),
                links);
        DeviceProfile profile = DeviceProfile.HOP_TUNING;
        if (spec.has("profile")) {
            Field delays = spec.get("profile");
            profile = new DeviceProfile(
                    (long) delays.get("signallingMicros").number(),
                    (long) delays.get("switchingMicros").number(),
                    (long) delays.get("tuningMicros").number(),
                    (long) delays.get("switchingOffMicros").number());
        }
        return new NetworkSpec(
                topology,
                spec.get("slots").whole(),
                spec.flag("duplex"),
                NetworkSpec.DEFAULT_WINDOW,
                DeviceDrive.MODELLED,
                profile);
    }

    private static Input.ReportSetUp connection(Field connection) {
        return new Input.ReportSetUp(
                0,
                connection.get("id").name(),
                connection.get("route").items().map(Field::name).toList(),
                connection.has("fibres")
                        ? connection.get("fibres").items().map(Field::whole).toList()
                        : List.of(),
                connection.get("firstSlot").whole(),
                connection.get("slots").whole());
    }

    /** A value and the way to it, for messages. */
    private record Field(JsonNode value, String path) {
        boolean has(String name) {
            return value.hasNonNull(name);
        }

        Field get(String name) {
            require(has(name), "an object with '" + name + "'");
            return new Field(value.get(name), path.isEmpty() ? name : path + "." + name);
        }

        Stream<Field> items() {
            require(value.isArray(), "a list");
            return IntStream.range(0, value.size()).mapToObj(at -> new Field(value.get(at), path + "[" + at + "]"));
        }

        String name() {
            require(value.isTextual() || value.isIntegralNumber(), "a name");
            return value.asText();
        }

        int whole() {
            require(value.canConvertToExactIntegral() && value.canConvertToInt(), "a whole number");
            return value.intValue();
        }

        double number() {
            require(value.isNumber(), "a number");
            return value.doubleValue();
        }

        boolean flag(String name) {
            if (has(name)) {
                get(name).require(value.get(name).isBoolean(), "true or false");
            }
            return value.path(name).booleanValue();
        }

        private void require(boolean holds, String expected) {
            if (!holds) {
                throw new BadInputException((path.isEmpty() ? "the top level" : path) + " must be " + expected);
            }
        }
    }
}
