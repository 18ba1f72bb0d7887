package io.flextwin.app.history;

import io.flextwin.avro.LinkState;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.twin.LinkStates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Holds a network's latest records in the link-state topic against the state that its facts fold to. */
final class LinkCheck {
    private final String network;
    private final List<LinkState> links;
    private final Map<Long, List<LinkState>> bySequence;

    /** Reads the topic. */
    LinkCheck(Cluster cluster, String network) {
        Map<String, byte[]> latest = new HashMap<>();
        try (TopicReader<LinkState> topic = new TopicReader<>(cluster, Topics.LINK_STATE)) {
            topic.forEachToEnd(
                    key -> key != null && key.startsWith(Table.key(network, "")),
                    record -> latest.compute(record.key(), (key, old) -> record.value()));
        }
        Decoder<LinkState> decoder = Decoder.of(Topics.LINK_STATE, cluster.serdes());
        this.network = network;
        this.links = latest.entrySet().stream()
                .map(entry -> decoder.usable(entry.getValue())
                        .orElseThrow(() -> new BrokenHistoryException(
                                "the link-state record " + entry.getKey() + " cannot be decoded")))
                .sorted(Comparator.comparingInt(LinkState::getFibre))
                .toList();
        this.bySequence = links.stream().collect(Collectors.groupingBy(LinkState::getSequence));
    }

    int fibres() {
        return links.size();
    }

    /** The last fact that a record has seen; 0 if there is no record. */
    long newest() {
        return links.stream().mapToLong(LinkState::getSequence).max().orElse(0);
    }

    /** Those that were written after the state's last fact. */
    void compareThoseOf(TwinState state) {
        bySequence.getOrDefault(state.sequence(), List.of()).forEach(link -> compare(link, state));
    }

    /** Each batch of link records covers all that has changed, so older records must still hold at the newest. */
    void compareAll(TwinState state) {
        if (links.size() != state.network().fibreCount()) {
            throw new BrokenHistoryException("the link-state topic has " + links.size() + " fibres, not "
                    + state.network().fibreCount());
        }
        links.forEach(link -> compare(
                LinkState.newBuilder(link)
                        .setSequence(state.sequence())
                        .setTimeMicros(state.clock())
                        .build(),
                state));
    }

    private void compare(LinkState link, TwinState state) {
        if (link.getFibre() < 0 || link.getFibre() >= state.network().fibreCount()) {
            throw new BrokenHistoryException("the link-state topic has the unknown fibre " + link.getFibre());
        }
        Optional<String> difference = new Differences("the link-state topic", "the folded facts")
                .first(link, LinkStates.of(network, link.getFibre(), state));
        if (difference.isPresent()) {
            throw new BrokenHistoryException(
                    "fibre " + link.getFibre() + " after fact " + state.sequence() + ": " + difference.get());
        }
    }
}
