package io.flextwin.app.history;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.avro.LogEntry;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Causes;
import io.flextwin.formats.text.TextFile;
import io.flextwin.schemas.PlainJson;
import io.flextwin.schemas.registry.GeneratedClasses;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a log file, whichever of its two forms it has. */
sealed interface LogEntries extends AutoCloseable {
    /** Null at the end. */
    @Nullable
    LogEntry next();

    /** An error at the entry that was read last. */
    BadInputException error(String cause);

    @Override
    void close();

    static LogEntries open(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException(file + " is a pipe, and a log is read more than once; save it first");
        }
        return isAvro(file) ? new Avro(file) : new JsonLines(TextFile.open(file));
    }

    private static boolean isAvro(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(DataFileConstants.MAGIC.length), DataFileConstants.MAGIC);
        } catch (IOException reportedAsText) {
            return false;
        }
    }

    final class Avro implements LogEntries {
        private final Path file;
        private final DataFileReader<LogEntry> reader;
        private long number;

        private Avro(Path file) {
            this.file = file;
            GeneratedClasses.trust();
            try {
                reader = new DataFileReader<>(file.toFile(), new SpecificDatumReader<>(LogEntry.class));
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
                throw new BadInputException(file + ": its header is damaged: " + e, e);
            }
            if (!reader.getSchema().getFullName().equals(LogEntry.class.getName())) {
                close();
                throw new BadInputException(
                        file + " is an Avro file of " + reader.getSchema().getFullName() + ", not a flextwin log");
            }
        }

        @Override
        public @Nullable LogEntry next() {
            number++;
            try {
                return reader.hasNext() ? reader.next() : null;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                // A damaged length asks for any amount of memory, and the header may name any schema and codec.
                throw error("the file is damaged, or from a later release: " + Causes.root(e));
            }
        }

        @Override
        public BadInputException error(String cause) {
            return new BadInputException(file + ": entry " + number + ": " + cause);
        }

        @Override
        public void close() {
            Utils.closeQuietly(reader, "the log");
        }
    }

    final class JsonLines implements LogEntries {
        private static final ObjectMapper JSON = new ObjectMapper();

        private final TextFile file;
        private final JsonParser parser;
        private long line = 1;

        private JsonLines(TextFile file) {
            this.file = file;
            try {
                this.parser = JSON.createParser(file.rest());
            } catch (IOException e) {
                file.close();
                throw error(String.valueOf(e.getMessage()));
            }
        }

        @Override
        public @Nullable LogEntry next() {
            JsonNode json;
            try {
                if (parser.nextToken() == null) {
                    return null;
                }
                line = parser.currentTokenLocation().getLineNr();
                json = JSON.readTree(parser);
            } catch (IOException e) {
                line = parser.currentLocation().getLineNr();
                throw noEntry(e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e.getMessage());
            }
            // A later format may have fields that would hide the real cause.
            if (json.at("/start/format").isIntegralNumber()) {
                FormatVersion.require(json.at("/start/format").longValue(), file.name());
            }
            try {
                return PlainJson.read(LogEntry.class, json);
            } catch (BadInputException e) {
                throw noEntry(e.getMessage());
            }
        }

        private BadInputException noEntry(@Nullable String why) {
            return error("this is no entry of a recorded log: " + why
                    + (line == 1 ? "; for a trace, give --trace FILE to simulate, compare or produce" : ""));
        }

        @Override
        public BadInputException error(String cause) {
            return file.error(line, cause);
        }

        @Override
        public void close() {
            file.close();
        }
    }
}
