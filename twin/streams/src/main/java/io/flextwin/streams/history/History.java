package io.flextwin.streams.history;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.Progress;
import io.flextwin.streams.store.Tables;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Opens stretches of the networks' histories. Thread-safe. */
public final class History implements AutoCloseable {
    private final Cluster cluster;
    private final CheckpointIndex checkpoints;

    public History(Cluster cluster) {
        this.cluster = cluster;
        this.checkpoints = new CheckpointIndex(cluster);
    }

    public Cluster cluster() {
        return cluster;
    }

    public CheckpointIndex checkpoints() {
        return checkpoints;
    }

    /** All that are defined, by id. */
    public List<String> networks() {
        Set<String> ids = new TreeSet<>(checkpoints.networks());
        try (TopicReader<NetworkInfo> published = new TopicReader<>(cluster, Topics.NETWORKS)) {
            published.forEachToEnd(Objects::nonNull, record -> ids.add(record.key()));
        }
        return List.copyOf(ids);
    }

    /** How far the twin has committed a network. */
    public Progress committed(String network) {
        Progress progress = new Changelogs(cluster).entry(Tables.PROGRESS, NetworkIds.require(network));
        if (progress == null) {
            List<String> known = networks();
            throw known.contains(network)
                    ? new BrokenHistoryException("the stores have nothing of the network '" + network + "'")
                    : new BadInputException(Names.unknown("network", network, known));
        }
        return progress;
    }

    /** All that is kept, up to {@code end}. */
    public Log whole(String network, Progress end) {
        List<CheckpointIndex.Entry> kept = checkpoints.of(network);
        if (!kept.isEmpty() && !kept.get(0).key().first() && kept.get(0).key().inputOffset() > end.inputOffset()) {
            throw new HistoryDeletedException(network);
        }
        return new KafkaLog(this, network, kept.isEmpty() || kept.get(0).key().first() ? null : kept.get(0), end);
    }

    /** From the latest checkpoint that is early enough, or else all that is kept. */
    public Log from(String network, Predicate<CheckpointKey> earlyEnough, Progress end) {
        return checkpoints.of(network).stream()
                .filter(entry -> entry.key().inputOffset() <= end.inputOffset() && earlyEnough.test(entry.key()))
                .reduce((earlier, later) -> later)
                .<Log>map(entry -> new KafkaLog(this, network, entry, end))
                .orElseGet(() -> whole(network, end));
    }

    /** The earliest event time that is kept. What lies before a jump from time 0 to a calendar date does not count. */
    public long earliest(String network) {
        long earliest = -1;
        long previous = 0;
        for (CheckpointIndex.Entry entry : checkpoints.of(network)) {
            if (earliest < 0 || entry.key().time() - previous > Twin.LONGEST_JUMP) {
                earliest = entry.key().time();
            }
            previous = entry.key().time();
        }
        return Math.max(0, earliest);
    }

    @Override
    public void close() {
        checkpoints.close();
    }
}
