package io.flextwin.formats.topology;

import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.TextFile;
import java.util.function.Consumer;

/** Reads one format of topology file. {@link Topologies} finds the readers with {@link java.util.ServiceLoader}. */
public interface TopologyReader {
    /** The format, as users know it. */
    String format();

    /** Whether a file that starts so is meant to be in this format. It may still have mistakes. */
    boolean recognises(String head);

    /**
     * Reads the file from its first line.
     *
     * @param name what to call the topology, unless the file names it
     * @param warnings is told of every doubtful thing that was read all the same
     */
    Topology read(String name, TextFile file, Consumer<String> warnings);
}
