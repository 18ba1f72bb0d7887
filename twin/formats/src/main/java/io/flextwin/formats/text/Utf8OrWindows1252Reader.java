package io.flextwin.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Reads UTF-8, and any byte that is not UTF-8 as Windows-1252: the first such byte may come late in a stream. */
final class Utf8OrWindows1252Reader extends Reader {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BUFFER_SIZE = 8_192;

    private final InputStream stream;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    // A byte never gives more than one character, so this cannot overflow.
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER_SIZE).flip();
    private boolean ended;

    Utf8OrWindows1252Reader(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!decoded.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        byte[] more = new byte[bytes.compact().remaining()];
        int count = stream.read(more);
        ended = count < 0;
        bytes.put(more, 0, Math.max(count, 0)).flip();
        decoded.clear();
        while (utf8.decode(bytes, decoded, ended).isError()) {
            decoded.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
        }
        decoded.flip();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
