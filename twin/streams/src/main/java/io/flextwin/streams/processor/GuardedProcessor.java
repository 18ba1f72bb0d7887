package io.flextwin.streams.processor;

import static java.util.Objects.requireNonNull;

import io.flextwin.avro.DeadLetter;
import io.flextwin.core.Names;
import io.flextwin.core.event.Rejection;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.commit.BeforeCommit;
import io.flextwin.streams.commit.Commits;
import io.flextwin.streams.store.Rejections;
import io.flextwin.streams.store.Table;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Decodes each record itself, so that one that cannot be used goes to dead letters whole and the stream goes on. */
public final class GuardedProcessor<V> implements Processor<byte[], byte[], String, Object> {
    private static final int LONGEST_DETAIL = 2_000;
    private static final int LONGEST_RECEIPT = 256;

    /** Where a record came from. {@code receipt} is the sender's key for it, if it has one. */
    public record Origin(
            String network, long offset, @Nullable String receipt) {}

    /** What is done with the records that are well formed. */
    public interface Handler<V> {
        /** Uses the value, or changes nothing and says why. */
        Optional<Rejection> handle(Origin origin, V value);

        /** Writes what is only in memory to the stores. It is called inside every transaction that has a record. */
        void save();

        /** Sends what need not follow every record. It is called soon after one, and after a start. */
        default void endRound() {}

        /** Cancels its timers. Streams would keep them beside those of the handler that a revived task gets. */
        void close();
    }

    /** Makes a task's handler, which restores itself from the stores. */
    public interface Handlers<V> {
        /** The handler tells {@code onWork} of what it sends of its own accord. */
        Handler<V> create(ProcessorContext<String, Object> context, Runnable onWork);
    }

    private final Decoder<V> decoder;
    private final Handlers<V> handlers;
    private final BeforeCommit beforeCommit;
    private final List<Table<?>> tables;
    private @Nullable Task task;

    public GuardedProcessor(
            Decoder<V> decoder, Handlers<V> handlers, BeforeCommit beforeCommit, List<Table<?>> tables) {
        this.decoder = decoder;
        this.handlers = handlers;
        this.beforeCommit = beforeCommit;
        this.tables = tables;
    }

    /** Streams calls this again after an aborted transaction, so no working state outlives what the stores hold. */
    @Override
    public void init(ProcessorContext<String, Object> context) {
        task = new Task(context);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        requireNonNull(task).process(record);
    }

    @Override
    public void close() {
        if (task != null) {
            task.close();
            task = null;
        }
    }

    private static long size(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }

    private static @Nullable ByteBuffer kept(byte @Nullable [] bytes) {
        return bytes == null ? null : ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, Topics.LARGEST_INPUT));
    }

    private final class Task {
        private final ProcessorContext<String, Object> context;
        private final Commits commits;
        private final Handler<V> handler;
        private final BeforeCommit.Hook hook;

        Task(ProcessorContext<String, Object> context) {
            this.context = context;
            this.commits = new Commits(context, this::endRound);
            this.handler = handlers.create(context, commits::noteWork);
            this.hook =
                    beforeCommit.hook(context, tables.stream().map(Table::name).toList(), handler::save);
            commits.noteWork();
        }

        private void endRound() {
            handler.endRound();
        }

        void close() {
            commits.cancel();
            handler.close();
            hook.remove();
        }

        void process(Record<byte[], byte[]> record) {
            String key = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
            if (size(record.key()) + size(record.value()) > Topics.LARGEST_INPUT) {
                // The topic's own limit counts compressed bytes.
                String detail = "the record has over " + Topics.LARGEST_INPUT + " bytes; only its start is kept here";
                deadLetter(
                        NetworkIds.isValid(key) ? key : null,
                        record,
                        new Rejection(Rejection.Reason.TOO_LARGE, detail));
            } else if (NetworkIds.isValid(key)) {
                use(key, record).ifPresent(rejection -> deadLetter(key, record, rejection));
            } else {
                String detail = "the key must be a network's id as plain text: " + NetworkIds.RULE;
                deadLetter(null, record, new Rejection(Rejection.Reason.BAD_KEY, detail));
            }
            hook.arm();
            commits.noteWork();
        }

        private Optional<Rejection> use(String network, Record<byte[], byte[]> record) {
            Header header = record.headers().lastHeader(Topics.RECEIPT_HEADER);
            byte[] receipt = header == null ? null : header.value();
            if (size(receipt) > LONGEST_RECEIPT) {
                return Optional.of(
                        new Rejection(Rejection.Reason.INVALID, "a receipt has at most " + LONGEST_RECEIPT + " bytes"));
            }
            Origin origin = new Origin(
                    network,
                    context.recordMetadata().orElseThrow().offset(),
                    receipt == null ? null : new String(receipt, StandardCharsets.ISO_8859_1));
            return decoder.decode(record.value(), value -> handler.handle(origin, value), Optional::of);
        }

        private void deadLetter(@Nullable String network, Record<byte[], byte[]> record, Rejection rejection) {
            RecordMetadata origin = context.recordMetadata().orElseThrow();
            String reason = Names.of(rejection.reason());
            String detail = rejection.detail();
            DeadLetter letter = new DeadLetter(
                    reason,
                    detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)),
                    origin.topic(),
                    origin.partition(),
                    origin.offset(),
                    kept(record.key()),
                    kept(record.value()));
            new Outputs(context).send(Topics.DEAD_LETTERS, network, letter);
            Rejections.count(context, origin.partition(), origin.offset(), reason);
        }
    }
}
