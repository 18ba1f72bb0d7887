package io.flextwin.formats.text;

import io.flextwin.core.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a user's file, streamed, whatever its compression, encoding and line ends. A file that cannot be read
 * as text is a {@link BadInputException}.
 */
public final class TextFile implements AutoCloseable {
    public static final int MAX_LINE_LENGTH = 1_000_000;
    public static final int MAX_WHOLE_LENGTH = 20_000_000;

    private static final int HEAD_LENGTH = 65_536;

    private final String name;
    private final Characters characters;
    private final Deque<String> linesAhead = new ArrayDeque<>();
    private long lineNumber;

    private TextFile(String name, Characters characters) {
        this.name = name;
        this.characters = characters;
    }

    public static TextFile open(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": is a directory, not a file");
        }
        if (Files.notExists(path)) {
            throw new BadInputException(path + ": no such file");
        }
        try {
            // Unlike Files.newInputStream, this also reads a pipe.
            return open(path.toString(), new FileInputStream(path.toFile()));
        } catch (IOException e) {
            throw Characters.unreadable(path.toString(), e);
        }
    }

    /** Takes over a stream, which messages call {@code name}. */
    public static TextFile open(String name, InputStream stream) {
        return new TextFile(name, new Characters(name, stream));
    }

    public String name() {
        return name;
    }

    /** The next line without its ending, or null after the last. */
    public @Nullable String nextLine() {
        String line = linesAhead.isEmpty() ? readLine() : linesAhead.remove();
        if (line != null) {
            lineNumber++;
        }
        return line;
    }

    /** The number, from 1, of the line that {@link #nextLine} gave last. */
    public long lineNumber() {
        return lineNumber;
    }

    /** The coming lines, some 64,000 characters of them, for telling a format. They are not consumed. */
    public String head() {
        StringBuilder head = new StringBuilder();
        linesAhead.forEach(line -> head.append(line).append('\n'));
        while (head.length() < HEAD_LENGTH) {
            String line = readLine();
            if (line == null) {
                break;
            }
            linesAhead.add(line);
            head.append(line).append('\n');
        }
        return head.toString();
    }

    /**
     * The coming text as far as it has arrived, for telling the format of a pipe: unlike {@link #head}, this waits only
     * for the first character that is no blank. It may pass blank lines, and consumes nothing else.
     */
    public String arrived() {
        String start = String.join("\n", linesAhead).strip();
        while (start.isEmpty() && characters.hasMore()) {
            start = characters.arrived();
            if (start.isEmpty()) {
                lineNumber += linesAhead.size() + characters.skipArrived();
                linesAhead.clear();
            }
        }
        return start;
    }

    /**
     * The rest of the text, for a parser that sets its own limits, as JSON may be one long line. Its first line is the
     * one after {@link #lineNumber}.
     */
    public Reader rest() {
        Reader first = new StringReader(takeLinesAhead().toString());
        return new Reader() {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = first.read(target, offset, length);
                return count > 0 ? count : characters.read(target, offset, length);
            }

            @Override
            public void close() {
                TextFile.this.close();
            }
        };
    }

    /** The rest of the text, however long its lines; {@code kind}, such as "a snapshot", is for the message. */
    public String rest(String kind) {
        StringBuilder text = takeLinesAhead();
        char[] part = new char[Characters.BUFFER_LENGTH];
        for (int count = characters.read(part, 0, part.length);
                count > 0;
                count = characters.read(part, 0, part.length)) {
            if (text.append(part, 0, count).length() > MAX_WHOLE_LENGTH) {
                throw new BadInputException(name + ": " + kind + " has at most " + MAX_WHOLE_LENGTH + " characters");
            }
        }
        return text.toString();
    }

    private StringBuilder takeLinesAhead() {
        StringBuilder text = new StringBuilder();
        linesAhead.forEach(line -> text.append(line).append('\n'));
        linesAhead.clear();
        return text;
    }

    /** A message as {@code FILE:LINE: text}. */
    public String at(long line, String text) {
        return name + ":" + line + ": " + text;
    }

    public BadInputException error(long line, String cause) {
        return new BadInputException(at(line, cause));
    }

    /** Gives a place to an error that was raised without one. */
    public BadInputException error(long line, BadInputException unplaced) {
        return new BadInputException(at(line, String.valueOf(unplaced.getMessage())), unplaced);
    }

    private @Nullable String readLine() {
        StringBuilder line = new StringBuilder();
        for (int c = characters.next(); c != Characters.END; c = characters.next()) {
            if (c == '\n') {
                return line.toString();
            }
            if (c < ' ' && c != '\t' && c != '\f') {
                throw errorInLineBeingRead("holds binary data, not text");
            }
            if (line.length() == MAX_LINE_LENGTH) {
                throw errorInLineBeingRead("the line is longer than " + MAX_LINE_LENGTH + " characters");
            }
            line.append((char) c);
        }
        return line.isEmpty() ? null : line.toString();
    }

    private BadInputException errorInLineBeingRead(String cause) {
        return error(lineNumber + linesAhead.size() + 1, cause);
    }

    @Override
    public void close() {
        characters.close();
    }
}
