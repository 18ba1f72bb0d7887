package io.flextwin.formats.text;

import io.flextwin.core.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;

/** The characters of a stream, with every kind of line end as {@code \n}, and without the marks that are no text. */
final class Characters implements AutoCloseable {
    static final int END = -1;
    static final int BUFFER_LENGTH = 8_192;

    private static final int DROPPED = -2;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER_LENGTH];
    private int position;
    private int filled;
    private boolean afterCarriageReturn;

    /** Takes over a stream, which messages call {@code name}. */
    Characters(String name, InputStream stream) {
        this.name = name;
        try {
            this.reader = Decoding.decode(stream);
        } catch (IOException e) {
            try {
                stream.close();
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw unreadable(name, e);
        }
    }

    /** Waits until there is more, or the stream ends. */
    boolean hasMore() {
        return position < filled || fill();
    }

    /** The next character, or {@link #END}. */
    int next() {
        while (hasMore()) {
            int c = take();
            if (c != DROPPED) {
                return c;
            }
        }
        return END;
    }

    /** As {@link Reader#read(char[], int, int)}: it waits only for the first character. */
    int read(char[] target, int offset, int length) {
        int count = 0;
        while (count < length && (position < filled || (count == 0 && fill()))) {
            int c = take();
            if (c != DROPPED) {
                target[offset + count++] = (char) c;
            }
        }
        return count == 0 && length > 0 ? END : count;
    }

    /** What has arrived and has not been taken, without the blanks around it. */
    String arrived() {
        return new String(buffer, position, filled - position)
                .replace(BYTE_ORDER_MARK, ' ')
                .strip();
    }

    /** Passes what has arrived, and counts its line ends. */
    int skipArrived() {
        int lines = 0;
        while (position < filled) {
            lines += take() == '\n' ? 1 : 0;
        }
        return lines;
    }

    private int take() {
        char c = buffer[position++];
        boolean endsCrLf = afterCarriageReturn && c == '\n';
        afterCarriageReturn = c == '\r';
        if (endsCrLf || c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE) {
            return DROPPED;
        }
        return afterCarriageReturn ? '\n' : c;
    }

    private boolean fill() {
        try {
            position = 0;
            filled = reader.read(buffer);
            return filled > 0;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static BadInputException unreadable(String name, IOException failure) {
        String cause = failure.getMessage();
        if (failure instanceof EOFException) {
            cause = "the compressed data is cut short";
        } else if (failure instanceof CharacterCodingException) {
            cause = "it holds binary data or broken UTF-16; save it as UTF-8 text";
        }
        return new BadInputException(name + ": cannot be read: " + cause, failure);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
