package io.flextwin.formats.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.protection.Design;
import io.flextwin.formats.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotFileTest {
    private static final String LIST = "[{\"id\": 7, \"route\": [1, \"Zürich\"], \"firstSlot\": 3, \"slots\": 2.0}]";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aBareListReadsAlikeInAnyEncoding(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("snapshot.json"), LIST.getBytes(encoding));

        assertThat(SnapshotFile.parse("snapshot", JsonText.read(file, "a snapshot")))
                .isEqualTo(new SnapshotFile(
                        Optional.empty(),
                        List.of(new Input.ReportSetUp(0, "7", List.of("1", "Zürich"), List.of(), 3, 2)),
                        List.of(1L),
                        new Design(List.of(), List.of()),
                        List.of(),
                        List.of()));
    }

    @Test
    void aWholeSnapshotBringsItsNetworkAndLeavesOutWhatIsDark() {
        SnapshotFile snapshot = SnapshotFile.parse("s", """
                {"spec": {"nodes": ["a", "b"], "links": [{"a": "a", "b": "b", "km": 5}], "slots": 9, "duplex": true},
                 "connections": [{"id": "x", "dark": true}]}""");

        assertThat(snapshot.spec().orElseThrow()).returns(9, NetworkSpec::slots).returns(true, NetworkSpec::duplex);
        assertThat(snapshot.connections()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{"id": 1,]                                                 | s:1: this is not JSON
            [] []                                                       | s:1: this is not JSON
            ``                                                          | s: the top level must be an object with 'connections'
            {"connections": [{"id": 1, "route": "1 2"}]}                | s: connections[0].route must be a list
            [{"id": 1, "route": [1, 2], "firstSlot": 0.5, "slots": 1}]  | s: [0].firstSlot must be a whole number
            [{"id": 1, "route": [1, 2], "firstSlot": 0}]                | s: [0] must be an object with 'slots'
            """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> SnapshotFile.parse("s", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
