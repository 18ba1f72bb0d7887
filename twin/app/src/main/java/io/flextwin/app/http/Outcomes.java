package io.flextwin.app.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.producers.InputSender;
import io.flextwin.schemas.PlainJson;
import io.flextwin.schemas.mapping.FactMapping;
import io.flextwin.streams.store.Receipt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.jspecify.annotations.Nullable;

/** Waits for the receipts of inputs that Kafka has. */
final class Outcomes {
    /** For a set-up that waits for room. Fast devices make it in milliseconds, and slow ones in minutes. */
    private static final Duration PATIENCE_FOR_ROOM = Duration.ofSeconds(2);

    private static final long POLL_MILLIS = 2;
    private static final int POLLS_A_TICK = 25;

    /**
     * What became of one input.
     *
     * @param fact the one that settled it, if any did
     */
    record Result(
            String outcome,
            String detail,
            boolean repeat,
            @Nullable JsonNode fact) {
        private static final Result PENDING =
                new Result("pending", "Kafka has it, and the twin has not come to it yet", false, null);

        @JsonIgnore
        boolean isPending() {
            return equals(PENDING);
        }
    }

    private final Call call;
    private final long start = System.nanoTime();

    Outcomes(Call call) {
        this.call = call;
    }

    List<Result> await(List<InputSender.Parcel> parcels, List<Long> offsets) throws InterruptedException {
        List<Result> results = new ArrayList<>();
        for (InputSender.Parcel parcel : parcels) {
            results.add(await(parcel, offsets.get(results.size()))
                    .map(Outcomes::result)
                    .orElse(Result.PENDING));
        }
        return results;
    }

    private Optional<Receipt> await(InputSender.Parcel parcel, long offset) throws InterruptedException {
        for (int polls = 1; ; polls++) {
            Optional<Receipt> receipt = look(parcel).filter(found -> found.inputOffset() >= offset);
            boolean deferred = receipt.filter(Receipt::isDeferred).isPresent();
            if ((receipt.isPresent() && !deferred)
                    || System.nanoTime() - start
                            > (deferred ? PATIENCE_FOR_ROOM : call.served().patience()).toNanos()) {
                return receipt;
            }
            if (deferred
                    && polls % POLLS_A_TICK == 0
                    && Math.abs(call.liveTime() - parcel.input().time()) < Micros.MINUTE) {
                // Modelled devices work only while time passes, and a live network may have no clock running.
                call.served()
                        .sender()
                        .send(call.id(), List.of(new InputSender.Parcel(new Input.Tick(call.liveTime()), null)));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private Optional<Receipt> look(InputSender.Parcel parcel) {
        try {
            return call.queries().receipt(call.id(), requireNonNull(parcel.receipt()));
        } catch (InvalidStateStoreException restoring) {
            return Optional.empty();
        }
    }

    private static Result result(Receipt receipt) {
        Rejection rejection = receipt.rejection();
        Sequenced<Fact> outcome = receipt.outcome();
        if (rejection != null) {
            return new Result(
                    "rejected", Names.of(rejection.reason()) + ": " + rejection.detail(), receipt.repeat(), null);
        }
        if (outcome == null) {
            return new Result("applied", "", receipt.repeat(), null);
        }
        BiFunction<String, String, Result> as = (name, detail) ->
                new Result(name, detail, receipt.repeat(), PlainJson.write(FactMapping.encode(outcome)));
        Fact fact = outcome.value();
        if (fact instanceof Fact.Established established) {
            return as.apply("established", established.placement().toString());
        } else if (fact instanceof Fact.ServiceEstablished established) {
            return as.apply(
                    "established",
                    "on the lightpaths "
                            + String.join(", ", established.service().lightpaths()));
        } else if (fact instanceof Fact.Blocked blocked) {
            return as.apply("blocked", Names.of(blocked.reason()));
        } else if (fact instanceof Fact.Deferred deferred) {
            return as.apply("deferred", "it waits while plan " + deferred.plan() + " makes room");
        } else if (fact instanceof Fact.Discrepancy discrepancy) {
            return as.apply("discrepancy", discrepancy.detail());
        }
        return as.apply("released", "");
    }
}
