package io.flextwin.core.engine;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import java.util.Optional;

/**
 * One network's engine with its devices: all that the in-memory runner and the Streams processor host, which is why
 * they give the same facts. It is for one thread.
 */
public final class Twin {
    /**
     * How far an input may lie ahead once there has been a request: one mistaken time would make all later ones late. To
     * move the clock further on purpose, repeat the definition.
     */
    public static final long LONGEST_JUMP = 366 * Micros.DAY;

    private final TwinState state;
    private final Devices devices;
    private final Listener listener;
    private final Engine engine;

    /** Hears what the twin puts out. */
    @FunctionalInterface
    public interface Listener extends FactListener {
        /** {@code sequence} is that of the fact behind the command. */
        default void onCommand(long sequence, DeviceCommand command) {}

        /** For the solver worker, which answers with an input. */
        default void onPlanRequest(PlanRequest request) {}
    }

    /**
     * Goes on from a state.
     *
     * @param modelled the simulator, in the state that goes with it; not used if the network's devices are external
     */
    public Twin(TwinState state, Devices modelled, Listener listener) {
        this.state = state;
        this.devices = state.spec().drive() == DeviceDrive.MODELLED ? modelled : Devices.EXTERNAL;
        this.listener = listener;
        this.engine = new Engine(state, this::publish);
    }

    /** Whether an input would take a clock past tomorrow in one jump. The engine has no calendar, so its host asks this. */
    public static boolean leapsIntoTheFuture(Input input, long clock, long wallMicros) {
        long tomorrow = wallMicros + Micros.DAY;
        return input.time() > tomorrow
                && clock <= tomorrow
                && input.time() - clock > Micros.DAY
                && !(input instanceof Input.DefineNetwork);
    }

    /** What is wrong with a definition, if anything. */
    public static Optional<Rejection> check(Input.DefineNetwork definition) {
        return Optional.ofNullable(InputCheck.ofDefinition(definition));
    }

    /** The definition, or a {@link BadInputException} that says what is wrong with it. */
    public static Input.DefineNetwork requireValid(Input.DefineNetwork definition) {
        check(definition).ifPresent(rejection -> {
            throw new BadInputException(rejection.detail());
        });
        return definition;
    }

    /**
     * Creates a network.
     *
     * @throws BadInputException if the definition does not pass {@link #check}
     */
    public static Twin define(
            Input.DefineNetwork definition, Devices modelled, Listener listener, StateObserver observer) {
        requireValid(definition);
        Fact.NetworkDefined defined =
                new Fact.NetworkDefined(definition.time(), definition.spec(), definition.policy());
        Twin twin = new Twin(TwinState.after(defined, observer), modelled, listener);
        twin.publish(twin.state.sequence(), defined);
        twin.engine.begin();
        return twin;
    }

    /** To read. Applying a fact to it would fork the network's history. */
    public TwinState state() {
        return state;
    }

    /** Lets time run up to the input and handles it, or changes nothing and says why. */
    public Optional<Rejection> handle(Input input) {
        Rejection rejection = engine.check(input);
        if (rejection != null) {
            return Optional.of(rejection);
        }
        // A design was checked against the spectrum as it is, which a timer could change, so it is loaded at the clock.
        runUntil(input instanceof Input.LoadDesign ? state.clock() : input.time());
        engine.handle(input);
        return Optional.empty();
    }

    /** At equal times a timer goes first, then a reply, then the input. */
    private void runUntil(long horizon) {
        while (engine.mayHaveTimerBy(horizon) || devices.nextReplyTime() <= horizon) {
            long timer = engine.nextTimer(horizon);
            long reply = devices.nextReplyTime();
            if (Math.min(timer, reply) > horizon) {
                return;
            }
            if (timer <= reply) {
                engine.fireNextTimer(horizon);
            } else {
                engine.handle(devices.takeReply());
            }
        }
    }

    private void publish(long sequence, Fact fact) {
        listener.onFact(sequence, fact);
        DeviceCommand command = DeviceCommand.of(fact);
        if (command != null) {
            listener.onCommand(sequence, command);
            devices.execute(sequence, command);
        } else if (fact instanceof Fact.PlanRequested requested) {
            listener.onPlanRequest(engine.requestFor(requested));
        }
    }
}
