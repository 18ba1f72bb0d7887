package io.flextwin.app.run;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.station.DataFolder;
import io.flextwin.app.station.Station;
import io.flextwin.avro.DeadLetter;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.FactListener;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Sequenced;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.Instance;
import io.flextwin.streams.service.StreamsService;
import java.time.Duration;
import java.util.Iterator;
import java.util.function.LongConsumer;

/** Hosts the twin in Kafka Streams on a broker of its own, and reads the committed facts back from their topic. */
public final class KafkaRunner implements Runner {
    static final String NETWORK = "simulation";

    @Override
    public Timing run(Input.DefineNetwork definition, Iterator<Input> inputs, FactListener facts, LongConsumer progress)
            throws InterruptedException {
        Runnable starting = () -> progress.accept(0);
        try (DataFolder folder = DataFolder.temporary();
                EmbeddedKafka kafka = EmbeddedKafka.start(folder.path(), Station.LOOPBACK, 0, 0)) {
            Cluster cluster = Station.clusterAt(kafka.bootstrapServers(), kafka.registryUrl());
            StreamsService.prepare(cluster, 1);
            // With the inputs in their topic first, the time measured is the twin's alone.
            long requests = write(cluster, definition, inputs, starting);
            Duration elapsed;
            try (StreamsService twin =
                    StreamsService.twin(cluster, Instance.alone(folder.path().resolve("twin")))) {
                twin.awaitRunning(starting);
                long start = System.nanoTime();
                twin.awaitCaughtUp(
                        Topics.INPUTS, () -> progress.accept(twin.queries().requests(NETWORK)));
                elapsed = Duration.ofNanos(System.nanoTime() - start);
            }
            try (TopicReader<DeadLetter> letters = new TopicReader<>(cluster, Topics.DEAD_LETTERS);
                    TopicReader<Sequenced<Fact>> reader = new TopicReader<>(cluster, Topics.FACTS)) {
                letters.readToEnd(NETWORK::equals, (key, letter) -> {
                    throw new BadInputException("the twin rejected an input: " + letter.getDetail());
                });
                reader.readToEnd(NETWORK::equals, (key, fact) -> facts.onFact(fact.sequence(), fact.value()));
            }
            return new Timing(requests, elapsed);
        }
    }

    private static long write(
            Cluster cluster, Input.DefineNetwork definition, Iterator<Input> inputs, Runnable meanwhile) {
        try (InputWriter writer = new InputWriter(cluster, NETWORK)) {
            writer.accept(definition);
            long requests =
                    Batches.feed(inputs, writer, done -> meanwhile.run()).requests();
            writer.flush();
            return requests;
        }
    }
}
