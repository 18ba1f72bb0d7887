package io.flextwin.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Tells compression and encoding from a stream's first bytes. */
final class Decoding {
    private static final String GZIP = "1f8b";
    private static final String ZIP = "504b0304";

    private Decoding() {}

    /** The stream's characters, with its byte-order mark if it has one. */
    static Reader decode(InputStream stream) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(stream);
        if (firstBytesInHex(bytes).startsWith(GZIP)) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
        }
        String first = firstBytesInHex(bytes);
        if (first.equals(ZIP)) {
            throw new IOException("it is a workbook or a zip archive; save it as CSV or plain text");
        }
        Charset wide = wideCharset(first);
        return wide == null ? new Utf8OrWindows1252Reader(bytes) : new InputStreamReader(bytes, wide.newDecoder());
    }

    private static @Nullable Charset wideCharset(String first) {
        if (first.equals("fffe0000") || first.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        // Without a mark, UTF-16 shows in the zero halves of its first two characters.
        if (first.startsWith("fffe") || first.matches("..00..00")) {
            return UTF_16LE;
        }
        return first.startsWith("feff") || first.matches("00..00..") ? UTF_16BE : null;
    }

    private static String firstBytesInHex(BufferedInputStream bytes) throws IOException {
        bytes.mark(4);
        byte[] first = bytes.readNBytes(4);
        bytes.reset();
        return HexFormat.of().formatHex(first);
    }
}
