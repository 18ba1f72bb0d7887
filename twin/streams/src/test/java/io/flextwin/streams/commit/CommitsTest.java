package io.flextwin.streams.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommitsTest {
    private static final int FULL_POLL = 3;

    private final MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
    private final Backlog backlog = new Backlog();
    private int rounds;
    private final Commits commits = new Commits(context, () -> rounds++);

    @BeforeEach
    void start() {
        backlog.configure(Map.of(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, "" + FULL_POLL));
        context.setCurrentSystemTimeMs(0);
    }

    @AfterEach
    void stop() {
        backlog.close();
    }

    @Test
    void aTaskThatHasCaughtUpCommitsOnceForItsWorkAndThenRests() {
        poll(FULL_POLL - 1);
        commits.noteWork();
        commits.noteWork();

        tick(5);

        assertThat(context.committed()).isTrue();
        assertThat(rounds).isOne();
        assertThat(context.scheduledPunctuators()).singleElement().matches(timer -> timer.cancelled());
    }

    @Test
    void underABacklogRoundsAreLongerAndAskForNoCommit() {
        poll(FULL_POLL);
        commits.noteWork();

        tick(5);
        assertThat(rounds).isZero();
        commits.noteWork();
        tick(100);

        assertThat(rounds).isOne();
        assertThat(context.committed()).isFalse();
    }

    @Test
    void theEndOfABacklogIsCommittedAtOnce() {
        poll(FULL_POLL);
        IntStream.range(0, FULL_POLL).forEach(record -> commits.noteWork());
        tick(5);

        poll(1);
        commits.noteWork();
        tick(10);

        assertThat(context.committed()).isTrue();
    }

    @Test
    void aFullPollThatWasTheLastIsCommittedOnceNoTaskOfTheThreadWorks() {
        MockProcessorContext<Void, Void> other = new MockProcessorContext<>();
        other.setCurrentSystemTimeMs(0);
        Commits otherTask = new Commits(other, () -> {});
        poll(FULL_POLL);
        commits.noteWork();
        tick(5);
        otherTask.noteWork();
        tick(10);
        assertThat(context.committed()).isFalse();

        tick(15);

        assertThat(context.committed()).isTrue();
    }

    @Test
    void aPollThatTakesLongIsFinishedBeforeItIsCommitted() {
        poll(2);
        commits.noteWork();
        tick(5);
        assertThat(context.committed()).isFalse();

        commits.noteWork();
        tick(10);

        assertThat(context.committed()).isTrue();
    }

    @Test
    void aBacklogThatEndsWithARoundIsCommitted() {
        poll(FULL_POLL);
        commits.noteWork();
        tick(100);

        tick(105);

        assertThat(context.committed()).isTrue();
    }

    private void poll(int records) {
        ConsumerRecord<byte[], byte[]> record = new ConsumerRecord<>("topic", 0, 0, new byte[0], new byte[0]);
        backlog.onConsume(new ConsumerRecords<>(
                Map.of(new TopicPartition("topic", 0), Collections.nCopies(records, record)), Map.of()));
    }

    private void tick(long millis) {
        context.scheduledPunctuators().stream()
                .filter(timer -> !timer.cancelled())
                .toList()
                .forEach(timer -> timer.getPunctuator().punctuate(millis));
    }
}
