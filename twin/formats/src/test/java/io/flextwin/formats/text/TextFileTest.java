package io.flextwin.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String MARK = Character.toString(0xFEFF);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncodingAndIsDropped(String encoding) {
        assertThat(lines((MARK + "Łódź\nb").getBytes(Charset.forName(encoding))))
                .containsExactly("Łódź", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void anUnmarkedEncodingIsToldFromTheBytesHoweverLateItShows(String encoding) {
        String longLine = "x".repeat(20_000);
        assertThat(lines((longLine + "\nZürich € é").getBytes(Charset.forName(encoding))))
                .containsExactly(longLine, "Zürich € é");
    }

    @Test
    void aCharacterMayStraddleTwoBuffers() {
        String text = "€".repeat(20_000);
        assertThat(lines(text.getBytes(UTF_8))).containsExactly(text);
    }

    @Test
    void everyKindOfLineEndEndsOneLine() {
        assertThat(lines("a\r\nb\rc\n\r\nd".getBytes(UTF_8))).containsExactly("a", "b", "c", "", "d");
    }

    @Test
    void gzipIsUnpackedBeforeTheEncodingIsTold() throws IOException {
        assertThat(lines(gzip((MARK + "a\nb\n").getBytes(UTF_16LE)))).containsExactly("a", "b");
    }

    @Test
    void gzipThatIsCutShortIsRefused() throws IOException {
        byte[] whole = gzip("a\nb\n".repeat(100).getBytes(UTF_8));
        assertThatThrownBy(() -> lines(Arrays.copyOf(whole, whole.length - 10)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("f: cannot be read: the compressed data is cut short");
    }

    @Test
    void lookingAtTheHeadConsumesNothing() {
        try (TextFile file = TextFile.open("f", new ByteArrayInputStream("a\r\nb".getBytes(UTF_8)))) {
            assertThat(file.head()).isEqualTo("a\nb\n");
            assertThat(file.nextLine()).isEqualTo("a");
            assertThat(file.lineNumber()).isEqualTo(1);
        }
    }

    @Test
    void aLineMayReachTheLimitButNotPassIt() {
        String longest = "x".repeat(TextFile.MAX_LINE_LENGTH);
        assertThatThrownBy(() -> lines((longest + "\n" + longest + "x").getBytes(UTF_8)))
                .hasMessage("f:2: the line is longer than 1000000 characters");
    }

    @Test
    void binaryFilesAreRefused() {
        assertThatThrownBy(() -> lines(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 0}))
                .hasMessage("f:1: holds binary data, not text");
        assertThatThrownBy(() -> lines(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("save it as CSV");
    }

    @Test
    void aDirectoryOrAMissingFileIsRefused(@TempDir Path directory) {
        assertThatThrownBy(() -> TextFile.open(directory))
                .isInstanceOf(BadInputException.class)
                .hasMessage(directory + ": is a directory, not a file");
        assertThatThrownBy(() -> TextFile.open(directory.resolve("gone")))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("gone: no such file");
    }

    private static List<String> lines(byte[] bytes) {
        List<String> lines = new ArrayList<>();
        try (TextFile file = TextFile.open("f", new ByteArrayInputStream(bytes))) {
            for (String line = file.nextLine(); line != null; line = file.nextLine()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        }
        return packed.toByteArray();
    }
}
