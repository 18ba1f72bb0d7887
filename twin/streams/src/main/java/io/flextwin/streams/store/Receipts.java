package io.flextwin.streams.store;

import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.event.Subjects;
import io.flextwin.core.state.TwinState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One network's latest receipts. */
public final class Receipts {
    public static final int KEPT = 50_000;

    private final String network;
    private final KeyValueStore<String, Receipt> store;
    // Empty for one that is dropped.
    private final Map<String, Optional<Receipt>> unsaved = new LinkedHashMap<>();
    private final Set<String> oldestFirst = new LinkedHashSet<>();
    private final Map<String, String> keyOfWaiting = new HashMap<>();

    public Receipts(String network, ProcessorContext<?, ?> context) {
        this.network = network;
        this.store = Tables.RECEIPTS.in(context);
        Map<Long, String> byOffset = new TreeMap<>();
        Table.scan(store, network, (key, receipt) -> {
            byOffset.put(receipt.inputOffset(), key);
            noteIfWaiting(key, receipt);
        });
        oldestFirst.addAll(byOffset.values());
    }

    /** Whether an input under this key was settled before; if so, its receipt now says that this is a retry. */
    public boolean noteIfRepeat(String key, long offset, Input input, TwinState state) {
        Receipt earlier = find(key);
        if (earlier == null
                || (earlier.rejection() != null && !key.startsWith(Receipt.JUDGED_ONCE))
                || (key.startsWith(Receipt.UNTIMED_TEARDOWN)
                        && input instanceof Input.Teardown teardown
                        && state.isInUse(teardown.id()))) {
            return false;
        }
        put(key, new Receipt(offset, true, earlier.outcome(), earlier.rejection()));
        return true;
    }

    public void reject(String key, long offset, Rejection rejection) {
        put(key, new Receipt(offset, false, null, rejection));
    }

    /** Follows every input that is accepted, with the facts that came with it. It has a key if it wants a receipt. */
    public void accept(@Nullable String key, long offset, Input input, List<Sequenced<Fact>> facts) {
        if (!keyOfWaiting.isEmpty()) {
            facts.forEach(this::endWait);
        }
        if (key != null) {
            put(key, new Receipt(offset, false, lastToSettle(Subjects.of(input), facts), null));
        }
    }

    public void save() {
        unsaved.forEach((key, receipt) -> store.put(Table.key(network, key), receipt.orElse(null)));
        unsaved.clear();
    }

    private static @Nullable Sequenced<Fact> lastToSettle(@Nullable String id, List<Sequenced<Fact>> facts) {
        Sequenced<Fact> last = null;
        for (Sequenced<Fact> fact : facts) {
            if (id != null && id.equals(Subjects.settledBy(fact.value()))) {
                last = fact;
            }
        }
        return last;
    }

    /** Completes the receipt of a set-up that waited for room, if this fact ends its wait. */
    private void endWait(Sequenced<Fact> fact) {
        String key = keyOfWaiting.remove(Subjects.settledBy(fact.value()));
        Receipt waiting = key == null ? null : find(key);
        if (waiting != null) {
            unsaved.put(key, Optional.of(new Receipt(waiting.inputOffset(), waiting.repeat(), fact, null)));
        }
    }

    private @Nullable Receipt find(String key) {
        Optional<Receipt> recent = unsaved.get(key);
        return recent == null ? store.get(Table.key(network, key)) : recent.orElse(null);
    }

    private void put(String key, Receipt receipt) {
        unsaved.put(key, Optional.of(receipt));
        noteIfWaiting(key, receipt);
        oldestFirst.remove(key);
        oldestFirst.add(key);
        if (oldestFirst.size() > KEPT) {
            String oldest = oldestFirst.iterator().next();
            oldestFirst.remove(oldest);
            unsaved.put(oldest, Optional.empty());
        }
    }

    private void noteIfWaiting(String key, Receipt receipt) {
        if (receipt.outcome() != null && receipt.outcome().value() instanceof Fact.Deferred deferred) {
            keyOfWaiting.put(deferred.id(), key);
        }
    }
}
