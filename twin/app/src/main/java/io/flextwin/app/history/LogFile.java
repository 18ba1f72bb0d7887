package io.flextwin.app.history;

import io.flextwin.avro.LogEnd;
import io.flextwin.avro.LogEntry;
import io.flextwin.avro.LogStart;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Cursor;
import io.flextwin.schemas.mapping.FactMapping;
import io.flextwin.schemas.mapping.InputMapping;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.history.Log;
import io.flextwin.streams.store.SavedTwin;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A recorded log. It is streamed, and a cursor that reaches its end has checked that nothing is missing. */
public record LogFile(Path file, String network, Optional<SavedTwin> start) implements Log {
    public static LogFile open(Path file) {
        try (LogEntries entries = LogEntries.open(file)) {
            LogEntry first = entries.next();
            LogStart header = first == null ? null : first.getStart();
            if (header == null) {
                throw entries.error("a recorded log begins with its 'start' entry");
            }
            FormatVersion.require(header.getFormat(), file.toString());
            return new LogFile(
                    file,
                    header.getNetwork(),
                    decoded(
                            entries,
                            () -> Optional.ofNullable(header.getState())
                                    .map(SavedTwin.CODEC.decode())
                                    .map(LogFile::restorable)));
        }
    }

    private static SavedTwin restorable(SavedTwin start) {
        if (start.time() < 0 || start.time() > Micros.MAX_TIME) {
            throw new BadInputException(
                    "the clock of its state is from 0 to " + Micros.MAX_TIME + ", not " + start.time());
        }
        new TwinState(start.state(), StateObserver.NONE).taken();
        start.devices();
        return start;
    }

    /** Names this file in a failure that what it holds has caused. */
    public BadInputException blame(RuntimeException failure) {
        String cause = failure instanceof BadInputException || failure instanceof BrokenHistoryException
                ? String.valueOf(failure.getMessage())
                : "its values do not go together: " + failure;
        return new BadInputException(cause.startsWith(file.toString()) ? cause : file + ": " + cause, failure);
    }

    @Override
    public Cursor<Input> inputs() {
        return read(LogEntry::getInput, InputMapping::decode);
    }

    @Override
    public Cursor<Sequenced<Fact>> facts() {
        return read(LogEntry::getFact, FactMapping::decode);
    }

    private <A, V> Cursor<V> read(Function<LogEntry, @Nullable A> part, Function<A, V> decode) {
        LogEntries entries = LogEntries.open(file);
        Checked checked = new Checked(entries, start.map(SavedTwin::sequence).orElse(0L));
        return Cursor.of(checked::next, entries::close).keep(entry -> {
            A value = part.apply(entry);
            return value == null ? null : decoded(entries, () -> decode.apply(value));
        });
    }

    private static <V> V decoded(LogEntries entries, Supplier<V> decode) {
        try {
            return decode.get();
        } catch (BadInputException
                | IllegalArgumentException
                | IllegalStateException
                | ClassCastException
                | IndexOutOfBoundsException
                | UncheckedIOException e) {
            throw entries.error(String.valueOf(e.getMessage()));
        }
    }

    private static final class Checked {
        private final LogEntries entries;
        private final long sequenceBefore;
        private long inputs;
        private long facts;

        Checked(LogEntries entries, long sequenceBefore) {
            this.entries = entries;
            this.sequenceBefore = sequenceBefore;
        }

        @Nullable
        LogEntry next() {
            LogEntry entry = entries.next();
            if (entry == null) {
                throw entries.error("the log is cut short: it has no 'end' entry");
            }
            inputs += entry.getInput() == null ? 0 : 1;
            if (entry.getFact() != null && entry.getFact().getSequence() != sequenceBefore + ++facts) {
                throw entries.error("fact " + entry.getFact().getSequence() + " stands where fact "
                        + (sequenceBefore + facts) + " should");
            }
            LogEnd end = entry.getEnd();
            if (end != null && (end.getInputs() != inputs || end.getFacts() != facts)) {
                throw entries.error("the log has " + inputs + " inputs and " + facts + " facts, but its end says "
                        + end.getInputs() + " and " + end.getFacts());
            }
            if (end != null && entries.next() != null) {
                throw entries.error("the log goes on after its 'end' entry");
            }
            return end == null ? entry : null;
        }
    }
}
