package io.flextwin.streams.service;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.flextwin.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The sole use of a folder, until it is closed or the process ends in any way. */
public final class FolderLock implements AutoCloseable {
    // Closing any channel to a file drops all of a process's locks on it, so a second one must not be opened.
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    private final Path realPath;
    private final FileChannel lockFile;

    /** Another process has the folder. */
    public static final class InUseException extends BadInputException {
        private static final long serialVersionUID = 1L;

        private InUseException(Path folder) {
            super("the data folder " + folder + " is in use by another flextwin");
        }
    }

    private FolderLock(Path realPath, FileChannel lockFile) {
        this.realPath = realPath;
        this.lockFile = lockFile;
    }

    /** Makes the folder if need be, and returns its real path. */
    public static Path create(Path folder) {
        try {
            return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    public static FolderLock lock(Path folder) {
        Path realPath = create(folder);
        if (!LOCKED_HERE.add(realPath)) {
            throw new InUseException(folder);
        }
        try {
            return new FolderLock(realPath, lockFileIn(folder));
        } catch (RuntimeException e) {
            LOCKED_HERE.remove(realPath);
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        if (!lockFile.isOpen()) {
            return;
        }
        try {
            lockFile.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            LOCKED_HERE.remove(realPath);
        }
    }

    private static FileChannel lockFileIn(Path folder) {
        try {
            FileChannel channel = FileChannel.open(folder.resolve("flextwin.lock"), CREATE, WRITE);
            try {
                if (channel.tryLock() == null) {
                    throw new InUseException(folder);
                }
                return channel;
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    private static BadInputException unusable(Path folder, IOException cause) {
        return new BadInputException("cannot use " + folder + " as a data folder: " + cause, cause);
    }
}
