package io.flextwin.formats.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
    private static final NetworkSpec TWO_LINKS = NetworkSpec.of(
            new Topology("pair", List.of("a", "b"), List.of(new Link("a", "b", 10), new Link("a", "b", 20))), 8);
    private static final String DESIGN = """
            {"duplex": false,
             "transmission": {"guardSlots": 2, "formats": [{"name": "fine", "bitsPerHertz": 8, "reachKm": 100}]},
             "lightpaths": [
               {"id": "x", "route": ["a", "b"], "fibres": [0], "firstSlot": 0, "slots": 1, "modulation": "fine"},
               {"id": "y", "route": ["a", "b"], "fibres": [2], "firstSlot": 3, "slots": 1, "modulation": "fine"}],
             "demands": [{"id": "d", "source": "a", "destination": "b", "gbps": 100, "scheme": "dpp-s", "beta": 0.5,
               "flows": [{"gbps": 100, "lightpaths": ["x"]}, {"gbps": 50, "lightpaths": ["y"]}]}]}
            """;

    @Test
    void aDesignComesWithItsOwnTransmission() {
        DesignFile file = DesignFile.parse("design.json", DESIGN, TWO_LINKS);

        assertThat(file.transmission().guardSlots()).isEqualTo(2);
        assertThat(file.design().slotsUsed()).isEqualTo(4);
        assertThat(file.design().services().get(0).lightpaths()).containsExactly("x", "y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            false                | true                | the design was made with --duplex
            "fibres": [2],       | ``                  | lightpaths[1]: several links join a and b
            [2]                  | [2, 0]              | lightpaths[1]: it has 2 fibres for 1 hops
            [2]                  | [0]                 | the design does not hold on this network: service d
            ["a", "b"]           | ["a", "c"]          | lightpaths[0]: no link of pair joins a and c
            "firstSlot": 3       | "firstSlot": -3     | lightpaths[1]: no block has
            "firstSlot": 3       | "firstSlot": "low"  | lightpaths[1].firstSlot must be a whole number
            "modulation": "fine" | "modulation": "odd" | lightpaths[0]: unknown format 'odd'
            0.5                  | 5                   | demands[0]: beta is from 0 to 1
            """)
    void anErrorNamesThePlaceAndTheCause(String sound, String broken, String message) {
        assertThatThrownBy(() -> DesignFile.parse("design.json", DESIGN.replace(sound, broken), TWO_LINKS))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("design.json: " + message);
    }
}
