package io.flextwin.app.station;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.Cluster;
import io.flextwin.streams.history.History;
import io.flextwin.streams.history.Log;
import io.flextwin.streams.service.FolderLock;
import io.flextwin.streams.service.Orphans;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** The histories in a running cluster or in a data folder, opened for reading. */
public record Archive(History history, @Nullable EmbeddedKafka ownBroker) implements AutoCloseable {
    public static Archive of(Cluster cluster) throws InterruptedException {
        cluster.requirePrepared();
        return new Archive(new History(cluster), null);
    }

    /** Starts a broker on the folder, or uses that of the twin which is running on it. */
    public static Archive of(Path dataDir) throws InterruptedException {
        DataFolder folder = DataFolder.existing(dataDir);
        if (!Files.isDirectory(dataDir.resolve(EmbeddedKafka.TOPICS_FOLDER))) {
            throw new BadInputException(
                    dataDir
                            + " holds no topics, as its twin uses an outside Kafka; give --bootstrap-servers and --schema-registry instead");
        }
        EmbeddedKafka kafka;
        try {
            kafka = EmbeddedKafka.start(dataDir, Station.LOOPBACK, 0, 0);
        } catch (FolderLock.InUseException inUse) {
            return of(folder.notedCluster().orElseThrow(() -> inUse));
        }
        Cluster cluster = Station.clusterAt(kafka.bootstrapServers(), kafka.registryUrl());
        try (Admin admin = cluster.admin()) {
            folder.noteAddresses(kafka);
            // A twin that was killed has left a transaction open, or half committed.
            Orphans.fenceAll(admin, Cluster.TWIN_GROUP);
            return new Archive(new History(cluster), kafka);
        } catch (ExecutionException | KafkaException e) {
            kafka.close();
            throw cluster.failure("open " + dataDir, e);
        }
    }

    /** All that is kept and committed of a network. */
    public Log log(String network) {
        return history.whole(network, history.committed(network));
    }

    @Override
    public void close() {
        try (ownBroker) {
            history.close();
        }
    }
}
