package io.flextwin.app.history;

import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Input;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.schemas.Cursor;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.history.Census;
import io.flextwin.streams.history.Changelogs;
import io.flextwin.streams.history.CheckpointIndex;
import io.flextwin.streams.history.Fold;
import io.flextwin.streams.history.History;
import io.flextwin.streams.history.HistoryDeletedException;
import io.flextwin.streams.history.Log;
import io.flextwin.streams.store.Checkpoints;
import io.flextwin.streams.store.Progress;
import io.flextwin.streams.store.SavedTwin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Checks one network in Kafka. Its facts are folded and its inputs rerun, and both are held against the stores, their
 * latest checkpoints and the link-state topic. Then its devices are held against it.
 *
 * <p>Stores and links are in several topics, which cannot be read at one moment while inputs arrive. So a network that
 * moves on meanwhile has its stores checked by their checkpoints, and each link as of its own last record.
 */
public final class Verification {
    private static final int CHECKPOINTS_COMPARED = 5;

    /** What was found to agree, a line each, up to the first difference. */
    public record Result(List<String> checked, Optional<String> difference) {}

    private final History history;
    private final String network;
    private final Runnable meanwhile;
    private final List<String> checked = new ArrayList<>();
    private final LinkCheck links;
    private final Progress end;
    private final SavedTwin stores;
    private final boolean atRest;

    private Verification(History history, String network, Runnable meanwhile) {
        this.history = history;
        this.network = network;
        this.meanwhile = meanwhile;
        Progress before = history.committed(network);
        this.links = new LinkCheck(history.cluster(), network);
        this.stores = Checkpoints.readWhole(network, new Changelogs(history.cluster()))
                .orElseThrow(() -> new BrokenHistoryException("the stores lack the network's definition"));
        this.end = history.committed(network);
        this.atRest = before.meters().sequence() == end.meters().sequence();
    }

    /** {@code rerun} is false for a history that another release has decided. */
    public static Result of(History history, String network, boolean rerun, Runnable meanwhile) {
        List<String> checked = List.of();
        try {
            Verification verification = new Verification(history, network, meanwhile);
            checked = verification.checked;
            verification.check(verification::fold);
            if (rerun) {
                verification.check(verification::rerun);
            }
            checked.add(
                    verification.atRest
                            ? DeviceCheck.of(history.cluster(), network, verification.stores)
                            : DeviceCheck.NOT_COMPARED + "the twin is still taking inputs");
            return new Result(checked, Optional.empty());
        } catch (BrokenHistoryException e) {
            return new Result(checked, Optional.ofNullable(e.getMessage()));
        }
    }

    private void check(Function<Log, List<String>> pass) {
        checked.addAll(HistoryDeletedException.retrying(() -> pass.apply(history.whole(network, end))));
    }

    private List<String> fold(Log log) {
        long first = log.start().map(SavedTwin::sequence).orElse(0L) + 1;
        long newestLink = links.newest();
        long linksAsOf = atRest ? Math.max(Math.max(newestLink, first - 1), lastSettledFact(newestLink)) : newestLink;
        List<CheckpointIndex.Entry> kept = history.checkpoints().of(network).stream()
                .filter(entry -> entry.key().inputOffset() <= end.inputOffset())
                .toList();
        Map<Long, List<CheckpointIndex.Entry>> checkpointsAt = kept.stream()
                .skip(Math.max(0, kept.size() - CHECKPOINTS_COMPARED))
                .collect(Collectors.groupingBy(entry -> entry.key().sequence()));
        try (Fold fold = new Fold(log)) {
            TwinState state = fold.state();
            do {
                meanwhile.run();
                links.compareThoseOf(state);
                if (atRest && state.sequence() == linksAsOf) {
                    links.compareAll(state);
                }
                for (CheckpointIndex.Entry entry : checkpointsAt.getOrDefault(state.sequence(), List.of())) {
                    SavedTwin saved = history.checkpoints().load(entry);
                    compare(
                            saved,
                            "the checkpoint after fact " + state.sequence(),
                            withState(saved, state),
                            "the folded facts");
                }
            } while (fold.step());
            if (atRest) {
                compare(stores, "the stores", withState(stores, state), "the folded facts");
            }
            return List.of(
                    String.format(
                            Locale.ROOT,
                            "facts %,d to %,d fold with no gap, and agree with the latest checkpoints",
                            first,
                            state.sequence()),
                    atRest
                            ? "the stores agree"
                            : "the network is busy, so its stores were compared by their checkpoints",
                    linksAsOf < Math.max(1, first - 1)
                            ? "the link-state was not compared, as it is older than the facts"
                            : String.format(
                                    Locale.ROOT,
                                    "the link-state of %d fibres agrees, as of fact %,d",
                                    links.fibres(),
                                    linksAsOf));
        }
    }

    /**
     * Checks that the topics end where the stores do, and gives the last fact that the links must show. A kill may have
     * come between the facts after that and their links.
     */
    private long lastSettledFact(long newestLink) {
        long last = end.meters().sequence();
        Census facts = Census.of(history.cluster(), Topics.FACTS, network);
        if (history.committed(network).meters().sequence() != last) {
            return newestLink;
        }
        if (!facts.endsAt(last) || newestLink > last) {
            fail("the stores are at fact " + last + ", but the facts end at " + facts.last() + ", in " + facts.records()
                    + " records from fact " + facts.first() + ", and the link-state at " + newestLink);
        }
        return last - facts.recent();
    }

    private List<String> rerun(Log log) {
        Rerun rerun = new Rerun(log);
        long inputs = 0;
        try (FactComparison facts = new FactComparison(log);
                Cursor<Input> recorded = rerun.inputs()) {
            DeviceSimulator devices = rerun.devices();
            Twin twin = rerun.twin(devices, facts);
            for (; recorded.hasNext(); inputs++) {
                twin.handle(recorded.next());
                meanwhile.run();
            }
            facts.firstDifference().ifPresent(Verification::fail);
            if (atRest) {
                boolean modelled = twin.state().spec().drive() == DeviceDrive.MODELLED;
                compare(
                        stores,
                        "the stores",
                        new SavedTwin(
                                stores.inputOffset(),
                                twin.state().checkpoint(),
                                modelled ? devices.rack() : null,
                                List.copyOf(devices.circuits())),
                        "the rerun");
            }
            return List.of(String.format(
                    Locale.ROOT,
                    "%,d inputs rerun to the same %,d facts",
                    inputs + (log.start().isEmpty() ? 1 : 0),
                    facts.same()));
        }
    }

    private static SavedTwin withState(SavedTwin saved, TwinState state) {
        return new SavedTwin(saved.inputOffset(), state.checkpoint(), saved.rack(), saved.circuits());
    }

    private static void compare(SavedTwin one, String oneName, SavedTwin other, String otherName) {
        new Differences(oneName, otherName)
                .first(
                        SavedTwin.CODEC.encode().apply(one),
                        SavedTwin.CODEC.encode().apply(other))
                .ifPresent(Verification::fail);
    }

    private static void fail(String difference) {
        throw new BrokenHistoryException(difference);
    }
}
