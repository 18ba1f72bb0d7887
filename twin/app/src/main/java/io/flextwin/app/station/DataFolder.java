package io.flextwin.app.station;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.history.FormatVersion;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.Cluster;
import io.flextwin.streams.service.FolderLock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.utils.Utils;

/** Where a twin keeps its data: a folder that lasts, or one that is deleted on closing. */
public final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "format";
    private static final String ADDRESSES = "addresses";
    /** Enough for what is on its way while everything stops in order. */
    private static final long LEAST_FREE_BYTES = 100 << 20;

    private static final long NANOS_BETWEEN_LOOKS = 100_000_000;

    private final Path path;
    private final boolean isTemporary;
    private long lookedAt = System.nanoTime() - NANOS_BETWEEN_LOOKS;

    private DataFolder(Path path, boolean isTemporary) {
        this.path = path;
        this.isTemporary = isTemporary;
    }

    /** Makes the folder and stamps its format if it is new, and refuses one of a later format. */
    public static DataFolder lasting(Path path) {
        FolderLock.create(path);
        DataFolder folder = new DataFolder(path, false);
        if (folder.read(FORMAT).isEmpty()) {
            folder.requireRoom();
            folder.write(FORMAT, FormatVersion.CURRENT + "\n");
        }
        return existing(path);
    }

    public static DataFolder existing(Path path) {
        DataFolder folder = new DataFolder(path, false);
        String format = folder.read(FORMAT).stream().findFirst().orElse("").strip();
        if (!format.matches("\\d{1,9}")) {
            throw new BadInputException(path + " is no flextwin data folder: "
                    + (Files.isDirectory(path) ? "it has no file 'format' with a version" : "there is no such folder"));
        }
        FormatVersion.require(Integer.parseInt(format), "the data folder " + path);
        return folder;
    }

    public static DataFolder temporary() {
        try {
            return new DataFolder(Files.createTempDirectory("flextwin-"), true);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Throws while there is still room to stop cleanly. A broker that meets a full disk would end the process. */
    public void requireRoom() {
        if (System.nanoTime() - lookedAt < NANOS_BETWEEN_LOOKS) {
            return;
        }
        lookedAt = System.nanoTime();
        long free = path.toFile().getUsableSpace();
        // A file system that cannot tell says 0 of everything.
        if (free < LEAST_FREE_BYTES && path.toFile().getTotalSpace() > 0) {
            throw new IllegalStateException("the disk of " + path + " is all but full: " + (free >> 20)
                    + " MB are free, and flextwin needs " + (LEAST_FREE_BYTES >> 20)
                    + ". Nothing is lost; make room and start again, perhaps with --keep");
        }
    }

    /** Lets other commands find the broker that has the folder. */
    void noteAddresses(EmbeddedKafka kafka) {
        write(ADDRESSES, kafka.bootstrapServers() + "\n" + kafka.registryUrl() + "\n");
    }

    /** Those that were noted last, if any were. */
    Optional<Cluster> notedCluster() {
        List<String> lines = read(ADDRESSES);
        return lines.size() == 2
                ? Optional.of(Station.clusterAt(lines.get(0), URI.create(lines.get(1))))
                : Optional.empty();
    }

    private List<String> read(String name) {
        try {
            return Files.isRegularFile(path.resolve(name))
                    ? Files.readAllLines(path.resolve(name), StandardCharsets.ISO_8859_1)
                    : List.of();
        } catch (IOException e) {
            throw new BadInputException("cannot read " + path.resolve(name) + ": " + e, e);
        }
    }

    private void write(String name, String text) {
        try {
            Files.writeString(path.resolve(name), text);
        } catch (IOException e) {
            throw new BadInputException("cannot write " + path.resolve(name) + ": " + e, e);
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
