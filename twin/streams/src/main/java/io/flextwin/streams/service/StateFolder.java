package io.flextwin.streams.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.rocksdb.NativeLibraryLoader;

/**
 * The local state of one Streams instance, which it has to itself. All of it can be rebuilt from Kafka.
 *
 * @param instanceId the name under which the instance joins its group: made once, and kept here
 */
record StateFolder(FolderLock lock, String instanceId) implements AutoCloseable {
    static StateFolder open(Path path) {
        FolderLock lock = FolderLock.lock(path);
        try {
            // RocksDB would unpack itself as a temporary file, and leave one behind at every kill.
            NativeLibraryLoader.getInstance().loadLibrary(path.toAbsolutePath().toString());
            return new StateFolder(lock, instanceIdIn(path.resolve("instance-id")));
        } catch (IOException e) {
            lock.close();
            throw new UncheckedIOException("cannot use the state folder " + path + ": " + e, e);
        }
    }

    private static String instanceIdIn(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, UUID.randomUUID().toString());
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() {
        lock.close();
    }
}
