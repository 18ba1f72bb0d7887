package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.LiveNetworkOptions.Opening;
import io.flextwin.app.cli.options.TrafficOptions;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.run.Feed;
import io.flextwin.app.run.Start;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.text.Times;
import io.flextwin.formats.trace.LiveTrace;
import io.flextwin.formats.trace.Scene;
import io.flextwin.producers.Clock;
import io.flextwin.producers.LiveTime;
import io.flextwin.producers.OpenSetUps;
import io.flextwin.producers.Pacer;
import io.flextwin.producers.Traffic;
import java.util.Iterator;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** One run of {@code produce}: opens the network at the time of the traffic's first input, and sends the traffic. */
final class Production {
    private final Opening opening;
    private final boolean exists;
    private final Pacer pacer;
    private final Consumer<Input> writer;
    private final OpenSetUps sent;
    private final StatusLine status;
    private long wrongLines;

    Production(Opening opening, boolean exists, Pacer pacer, Consumer<Input> writer, StatusLine status) {
        this.opening = opening;
        this.exists = exists;
        this.pacer = pacer;
        this.writer = writer;
        this.sent = new OpenSetUps(writer);
        this.status = status;
    }

    long requests() {
        return sent.setUps();
    }

    long wrongLines() {
        return wrongLines;
    }

    /** A file or Poisson traffic. When stopped it undoes what it did, as the rest will never come. */
    void send(TrafficOptions traffic) throws InterruptedException {
        Scene scene = scene(traffic);
        // Reading a trace through first means that none of a wrong one is sent.
        OptionalLong total = traffic.count(scene, 0);
        try (Feed feed = traffic.open(scene, 0)) {
            Iterator<Input> inputs = afterEarlierTraffic(feed);
            open(feed.firstTime());
            try {
                pace(inputs, total);
            } catch (Stop.Requested stopped) {
                sent.tearDownAll();
                sent.repairAll();
            }
        }
    }

    /** A stream tells of a network that goes on without it, so its end undoes only the requests with a holding time. */
    void sendLive(TrafficOptions traffic) throws InterruptedException {
        traffic.checkLive();
        try (TextFile file = traffic.trace().open()) {
            LiveTrace live = new LiveTrace(
                    file, scene(traffic), clock(), latest -> LiveTime.of(latest, Clock.now()), this::passOver);
            Feed feed = new Feed(live, () -> {});
            open(feed.firstTime());
            try {
                pace(feed, OptionalLong.empty());
            } finally {
                sent.tearDown(live.takeHeldIds());
            }
        } catch (Stop.Requested stopped) {
            // A stop is how a stream ends.
        }
    }

    void open(long firstEvent) {
        opening.inputsAt(clock() == 0 ? Start.timeBefore(firstEvent) : clock()).forEach(writer);
    }

    private void pace(Iterator<Input> inputs, OptionalLong total) throws InterruptedException {
        pacer.run(inputs, input -> {
            sent.accept(input);
            status.update(() -> StatusLine.bar(sent.setUps(), total, "requests"));
            Stop.check();
        });
    }

    private void passOver(String wrongLine) {
        wrongLines++;
        status.announce("flextwin: " + wrongLine);
    }

    private Scene scene(TrafficOptions traffic) {
        return new Scene(
                opening.definition().spec(),
                opening.start().ids(),
                exists,
                traffic.idPrefix(safeStart()),
                warning -> status.announce(Warnings.line(warning)));
    }

    private Iterator<Input> afterEarlierTraffic(Feed feed) {
        long first = feed.firstTime();
        if (clock() > 0 && first - clock() > Twin.LONGEST_JUMP) {
            throw new BadInputException("the traffic starts at " + Times.format(first) + ", more than a year after the"
                    + " network's clock, " + Times.format(clock()) + "; choose another --network");
        }
        if (first >= (Times.isCalendarTime(first) ? clock() : safeStart())) {
            return feed;
        }
        status.announce("the network has had traffic, so this starts at " + Times.format(safeStart()));
        return Traffic.later(feed, safeStart() - first);
    }

    private long clock() {
        return opening.definition().time();
    }

    /** The clock that was found may be up to a window old. */
    private long safeStart() {
        return clock() == 0 ? 0 : clock() + opening.definition().spec().windowMicros();
    }
}
