package io.flextwin.app.http;

import io.flextwin.producers.InputSender;
import io.flextwin.streams.history.History;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.store.TwinQueries;
import java.time.Duration;

/** What the routes answer from. */
record Served(StreamsService twin, History history, InputSender sender, Peers peers, Duration patience) {
    TwinQueries queries() {
        return twin.queries();
    }
}
