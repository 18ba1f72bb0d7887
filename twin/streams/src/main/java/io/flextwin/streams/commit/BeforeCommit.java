package io.flextwin.streams.commit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * Lets the tasks of a topology write their stores once a transaction, and not once a record.
 *
 * <p>Streams has no callback for that: a timer misses the commits of a rebalance, and a store's own flush comes when the
 * transaction is over. But it does empty its caches inside every transaction, before the commit. So a task leaves one entry
 * in the cache of an empty store, and saves when that entry is written through. If the cache is small or off, that is merely
 * sooner. The stores that it saves to must not be cached, as their caches may have been emptied already.
 */
public final class BeforeCommit {
    private static final String STORE = "before-commit";

    // One thread has a task at a time, as Streams locks the folder of a task that has a persistent store.
    private final Map<TaskId, Hook> hooks = new ConcurrentHashMap<>();

    /** To be connected to the processor that takes a {@link #hook}. */
    public StoreBuilder<?> store() {
        KeyValueBytesStoreSupplier supplier = new KeyValueBytesStoreSupplier() {
            @Override
            public String name() {
                return STORE;
            }

            @Override
            public KeyValueStore<Bytes, byte[]> get() {
                return new SignalStore(STORE, BeforeCommit.this::fire, hooks::remove);
            }

            @Override
            public String metricsScope() {
                return "in-memory";
            }
        };
        return Stores.keyValueStoreBuilder(supplier, Serdes.String(), Serdes.String())
                .withCachingEnabled()
                .withLoggingDisabled();
    }

    /** {@code save} writes to the stores named {@code written}. It runs outside the processor, so it cannot look them up or forward. */
    public Hook hook(ProcessingContext context, List<String> written, Runnable save) {
        TaskId task = context.taskId();
        Hook hook = new Hook(
                context.getStateStore(STORE),
                written.stream().<StateStore>map(context::getStateStore).toList(),
                save,
                removed -> hooks.remove(task, removed));
        hooks.put(task, hook);
        return hook;
    }

    private void fire(TaskId task) {
        Hook hook = hooks.get(task);
        if (hook != null) {
            hook.fire();
        }
    }

    /** One task's. */
    public static final class Hook {
        private final KeyValueStore<String, String> signal;
        private final List<StateStore> written;
        private final Runnable save;
        private final Consumer<Hook> onRemove;
        private boolean armed;

        private Hook(
                KeyValueStore<String, String> signal,
                List<StateStore> written,
                Runnable save,
                Consumer<Hook> onRemove) {
            this.onRemove = onRemove;
            this.signal = signal;
            this.written = written;
            this.save = save;
        }

        /** Follows each record, so that no commit can pass it without a save. */
        public void arm() {
            if (!armed) {
                armed = true;
                signal.put("", "");
            }
        }

        /** For when the processor closes, as a standby keeps the stores open. With a save pending, it goes when they close. */
        public void remove() {
            if (!armed) {
                onRemove.accept(this);
            }
        }

        private void fire() {
            armed = false;
            // A task that is given up empties its cache while it closes its stores, and commits nothing.
            if (written.stream().allMatch(StateStore::isOpen)) {
                save.run();
            }
        }
    }
}
