package io.flextwin.streams;

import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.twin.TwinHandler;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.api.ProcessorContext;

/**
 * A twin's handler with transactions of any length, where the test driver commits after every record. After each, it starts
 * again from the stores, as after a crash.
 */
class SeldomSaved implements GuardedProcessor.Handler<Input> {
    private final ProcessorContext<String, Object> context;
    private final BooleanSupplier endsTransaction;
    private TwinHandler handler;

    SeldomSaved(ProcessorContext<String, Object> context, BooleanSupplier endsTransaction) {
        this.context = context;
        this.endsTransaction = endsTransaction;
        this.handler = new TwinHandler(context, PlainAvroSerde.FACTORY);
    }

    @Override
    public Optional<Rejection> handle(GuardedProcessor.Origin origin, Input input) {
        Optional<Rejection> rejection = handler.handle(origin, input);
        handler.endRound();
        if (endsTransaction.getAsBoolean()) {
            handler.save();
            handler.close();
            handler = new TwinHandler(context, PlainAvroSerde.FACTORY);
            handler.endRound();
        }
        return rejection;
    }

    @Override
    public void save() {}

    @Override
    public void close() {
        handler.close();
    }
}
