package io.flextwin.app.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** Where a twin keeps its data: a folder that lasts, or one that is deleted on closing. */
public record DataFolder(Path path, boolean isTemporary) implements AutoCloseable {
    public static DataFolder lasting(Path path) {
        return new DataFolder(path, false);
    }

    public static DataFolder temporary() {
        try {
            return new DataFolder(Files.createTempDirectory("flextwin-"), true);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e, e);
        }
    }

    @Override
    public void close() {
        try {
            if (isTemporary) {
                Utils.delete(path.toFile());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + path + ": " + e, e);
        }
    }
}
