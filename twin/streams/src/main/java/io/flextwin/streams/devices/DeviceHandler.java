package io.flextwin.streams.devices;

import io.flextwin.core.Micros;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.processor.Outputs;
import io.flextwin.streams.store.StoredDevices;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs the device simulator for the networks whose devices are external, and answers through the inputs topic.
 *
 * <p>The simulator's state changes only when a command arrives, and a move ends there once a command shows that its time
 * has passed. Meanwhile a wall-clock timer sends the answer that is due, and writes no state. After a restart an answer
 * may be sent again, which the twin ignores. A command that comes again is not acted on.
 */
public final class DeviceHandler implements GuardedProcessor.Handler<Sequenced<DeviceCommand>> {
    static final Duration TIMER = Duration.ofMillis(5);

    private static final long SENT = Long.MAX_VALUE;

    private final ProcessorContext<String, Object> context;
    private final Outputs outputs;
    private final Runnable onAnswer;
    private final Cancellable timer;
    private final double speed;
    private final @Nullable DeviceFaults faults;
    private final Map<String, Site> sites = new HashMap<>();
    private final Set<StoredDevices> unsaved = new LinkedHashSet<>();

    /** {@code speed} is in event seconds a wall second; {@code faults} replace each network's own, unless null. */
    public DeviceHandler(
            ProcessorContext<String, Object> context, Runnable onAnswer, double speed, @Nullable DeviceFaults faults) {
        this.onAnswer = onAnswer;
        this.faults = faults;
        this.context = context;
        this.outputs = new Outputs(context);
        this.speed = speed;
        Table.scanAll(
                Tables.RACKS.in(context),
                (network, rack) ->
                        sites.put(network, new Site(network, rack.commission().drive())));
        this.timer = context.schedule(
                TIMER, PunctuationType.WALL_CLOCK_TIME, now -> sites.values().forEach(site -> site.answerDue(now)));
    }

    @Override
    public Optional<Rejection> handle(GuardedProcessor.Origin origin, Sequenced<DeviceCommand> sequenced) {
        String network = origin.network();
        Site site = sites.get(network);
        if (NetworkIds.isReplay(network) || (site != null && site.simulator.hasHad(sequenced.sequence()))) {
            return Optional.empty();
        }
        if (sequenced.value() instanceof DeviceCommand.Commission commission) {
            if (site != null) {
                return Optional.of(
                        new Rejection(Rejection.Reason.REDEFINITION, "the devices are commissioned already"));
            }
            site = new Site(network, commission.drive());
            sites.put(network, site);
            site.execute(sequenced);
        } else if (site == null) {
            return Optional.of(new Rejection(
                    Rejection.Reason.UNKNOWN_NETWORK, "no devices are commissioned for '" + network + "'"));
        } else if (site.drive == DeviceDrive.EXTERNAL) {
            if (faults != null) {
                site.simulator.suffer(faults);
            }
            site.execute(sequenced);
        }
        return Optional.empty();
    }

    @Override
    public void save() {
        unsaved.forEach(StoredDevices::save);
        unsaved.clear();
    }

    @Override
    public void close() {
        timer.cancel();
    }

    /** One network's devices. */
    private final class Site {
        private final String network;
        private final DeviceDrive drive;
        private final StoredDevices devices;
        private final DeviceSimulator simulator;

        /** The wall time at which each answer that lies ahead is due, or {@link #SENT}. */
        private final Map<Input.DeviceReply, Long> dueAt = new HashMap<>();

        private long commandTime;
        private long commandWallTime;
        private long nextLook;

        Site(String network, DeviceDrive drive) {
            this.network = network;
            this.drive = drive;
            this.devices = new StoredDevices(network, context);
            this.simulator = devices.restore();
            simulator.answersDue().forEach(answer -> dueAt.put(answer, 0L));
        }

        void execute(Sequenced<DeviceCommand> command) {
            commandTime = command.value().time();
            commandWallTime = context.currentSystemTimeMs();
            nextLook = 0;
            answerUpTo(commandTime);
            simulator.execute(command.sequence(), command.value());
            answerUpTo(commandTime);
            unsaved.add(devices);
        }

        private void answerUpTo(long eventTime) {
            // The simulator has no answer at all for the latest time, which a command of anyone's may have.
            while (simulator.nextReplyTime() <= Math.min(eventTime, Long.MAX_VALUE - 1)) {
                Input.DeviceReply reply = simulator.takeReply();
                if (!Objects.equals(dueAt.remove(reply), SENT)) {
                    outputs.send(Topics.INPUTS, network, reply);
                }
            }
        }

        void answerDue(long wallTime) {
            if (wallTime < nextLook) {
                return;
            }
            List<Input.DeviceReply> ahead = simulator.answersDue();
            // A teardown or a revert drops a move, and its answer with it.
            dueAt.keySet().retainAll(new HashSet<>(ahead));
            nextLook = SENT;
            for (Input.DeviceReply answer : ahead) {
                long due = dueAt.computeIfAbsent(answer, this::wallTimeOf);
                if (due <= wallTime) {
                    dueAt.put(answer, SENT);
                    outputs.send(Topics.INPUTS, network, answer);
                    onAnswer.run();
                } else {
                    nextLook = Math.min(nextLook, due);
                }
            }
        }

        private long wallTimeOf(Input.DeviceReply answer) {
            return (long) (commandWallTime + (answer.time() - commandTime) / speed / Micros.MILLISECOND);
        }
    }
}
