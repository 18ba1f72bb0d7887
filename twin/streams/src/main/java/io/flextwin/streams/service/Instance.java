package io.flextwin.streams.service;

import java.nio.file.Path;

/**
 * One process among those that share an application's partitions.
 *
 * @param stateDir where it keeps what it can rebuild from Kafka
 * @param address {@code host:port} of its HTTP server as the others reach it, or empty if it has none
 * @param standbyReplicas how many other instances keep a copy of each partition's stores
 */
public record Instance(Path stateDir, String address, int standbyReplicas) {
    public static Instance alone(Path stateDir) {
        return new Instance(stateDir, "", 0);
    }
}
