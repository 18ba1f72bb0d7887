package io.flextwin.formats.modulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Transmission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash in a sample stands for a line end. */
class ModulationTablesTest {
    private static final String HEADER = "name,bits_per_hertz,reach_km/";

    @TempDir
    Path directory;

    @Test
    void aBuiltInTableIsFoundInAnyLetterCaseAndAnUnknownNameListsThem() {
        assertThat(ModulationTables.load("DeepRMSA")).isEqualTo(Transmission.DEEP_RMSA);
        assertThat(ModulationTables.load("squeezed-protection")).isEqualTo(Transmission.SQUEEZED_PROTECTION);
        assertThatThrownBy(() -> ModulationTables.load("deep"))
                .hasMessageContaining("known: deeprmsa, squeezed-protection");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "fast,3.5,1200/far,1,",
                HEADER + "far,1,INF//fast,3.5,1.2e3",
                "Our formats/Reach (km);Name;Bits per hertz;note/1 200;fast;3,5;new/inf;far;1"
            })
    void everyWayToWriteATableGivesTheSameFormatsAndNoGuardBand(String text) throws IOException {
        assertThat(load(text))
                .isEqualTo(new Transmission(
                        List.of(new Modulation("fast", 3.5, 1200), new Modulation("far", 1, Modulation.ANY_DISTANCE)),
                        0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,bits/a,1                 | 1: the header lacks 'reach_km'
            name,bits,reach               | 1: no format follows the header
            name,bits,reach/a,,5          | 2: the row has no value for 'bits_per_hertz'
            name,bits,reach/a,0,5         | 2: the format a has 0.0 bit
            name,bits,reach/a,1,-5        | 2: the format a has a reach of -5.0 km
            name,bits,reach/a,1,far       | 2: reach_km 'far' is not a number
            name,bits,reach/a,1,1,200     | 2: the row has more cells
            name,bits,reach/a,1,5/a,2,3   | 3: two formats are named 'a'
            name,bits,reach/Total,3,8     | 2: a row of totals is no format
            """)
    void aWrongTableIsRefusedWithLineAndCause(String text, String message) {
        assertThatThrownBy(() -> load(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("formats.csv:" + message);
    }

    private Transmission load(String text) throws IOException {
        return ModulationTables.load(Files.writeString(directory.resolve("formats.csv"), text.replace('/', '\n'))
                .toString());
    }
}
