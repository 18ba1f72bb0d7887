package io.flextwin.app.embedded;

import io.flextwin.app.server.Endpoint;
import java.nio.file.Path;
import java.util.Properties;

/** The configuration of a lone broker that shares a small heap and few cores with the twin. */
final class BrokerSettings {
    static final int NODE_ID = 1;
    static final String CONTROLLER_LISTENER = "CONTROLLER";

    private BrokerSettings() {}

    static Properties of(Path folder, Endpoint clients, Endpoint controller) {
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", String.valueOf(NODE_ID));
        settings.put("log.dirs", folder.toString());
        settings.put(
                "listeners",
                "PLAINTEXT://" + clients.hostAndPort() + "," + CONTROLLER_LISTENER + "://" + controller.hostAndPort());
        settings.put(
                "advertised.listeners", "PLAINTEXT://" + clients.advertised().hostAndPort());
        settings.put("controller.listener.names", CONTROLLER_LISTENER);
        // A static quorum is not stored in the folder, so the port may differ at the next start.
        settings.put("controller.quorum.voters", NODE_ID + "@" + controller.hostAndPort());

        settings.put("auto.create.topics.enable", "false");
        // The facts are the source of truth, so nothing expires unless its topic says so.
        settings.put("log.retention.ms", "-1");

        settings.put("offsets.retention.minutes", String.valueOf(Integer.MAX_VALUE));
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("transaction.state.log.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", "1");
        settings.put("transaction.state.log.min.isr", "1");
        settings.put("share.coordinator.state.topic.num.partitions", "1");
        settings.put("share.coordinator.state.topic.replication.factor", "1");
        settings.put("share.coordinator.state.topic.min.isr", "1");

        // After a kill, the new broker has to wait until the old one's session is over.
        settings.put("broker.session.timeout.ms", "2000");
        settings.put("broker.heartbeat.interval.ms", "500");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
        settings.put("server.max.startup.time.ms", "300000");

        // The cleaner would take 128 MB at once.
        settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20));
        // Compaction and deletion keep up with the twin, so that neither a restore nor the disk grows with time.
        settings.put("log.cleaner.backoff.ms", "2000");
        settings.put("log.retention.check.interval.ms", "10000");
        settings.put("log.initial.task.delay.ms", "10000");
        settings.put("log.segment.delete.delay.ms", "5000");
        settings.put("log.cleaner.delete.retention.ms", "600000");
        settings.put("offsets.topic.segment.bytes", String.valueOf(4 << 20));
        settings.put("transaction.state.log.segment.bytes", String.valueOf(4 << 20));
        settings.put("num.network.threads", "2");
        settings.put("num.io.threads", "2");
        settings.put("background.threads", "2");
        settings.put("group.coordinator.threads", "1");
        return settings;
    }
}
