package io.flextwin.streams.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeforeCommitTest {
    private final BeforeCommit beforeCommit = new BeforeCommit();

    /** Arms its hook after each letter of a record, and saves the letters so far. */
    private final class Speller implements Processor<String, String, Void, Void> {
        private final StringBuilder letters = new StringBuilder();
        private final List<BeforeCommit.Hook> hook = new ArrayList<>();

        @Override
        public void init(ProcessorContext<Void, Void> context) {
            KeyValueStore<String, String> store = context.getStateStore("words");
            hook.add(beforeCommit.hook(context, List.of("words"), () -> store.put("word", letters.toString())));
        }

        @Override
        public void process(Record<String, String> record) {
            record.value().chars().forEach(letter -> {
                letters.append((char) letter);
                hook.get(0).arm();
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"1000000, ab abcd", "0, a ab abc abcd"})
    @SuppressWarnings("deprecation")
    void theChangelogGetsOneSaveATransactionOrWithNoCacheMore(long cacheBytes, String saves, @TempDir Path stateDir) {
        Topology topology = new Topology()
                .addSource("source", new StringDeserializer(), new StringDeserializer(), "in")
                .addProcessor("speller", Speller::new, "source")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.inMemoryKeyValueStore("words"), Serdes.String(), Serdes.String()),
                        "speller")
                .addStateStore(beforeCommit.store(), "speller");
        Properties settings = new Properties();
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "test");
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateDir.toString());
        settings.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, cacheBytes);

        try (TopologyTestDriver driver = new TopologyTestDriver(topology, settings)) {
            driver.createInputTopic("in", new StringSerializer(), new StringSerializer())
                    .pipeValueList(List.of("ab", "cd"));

            assertThat(driver.createOutputTopic(
                                    "test-words-changelog", new StringDeserializer(), new StringDeserializer())
                            .readValuesToList())
                    .containsExactly(saves.split(" "));
        }
    }
}
