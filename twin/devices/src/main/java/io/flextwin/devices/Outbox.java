package io.flextwin.devices;

import io.flextwin.core.event.Input;
import java.util.ArrayList;
import java.util.List;

/** The answers that end no move and have not been taken, in the order in which they are due. */
final class Outbox {
    private final List<Input.DeviceReply> replies;
    private final DeviceSimulator.Observer observer;

    Outbox(List<Input.DeviceReply> replies, DeviceSimulator.Observer observer) {
        this.replies = new ArrayList<>(replies);
        this.observer = observer;
    }

    /** Posts an answer as the fault has it: on time, late, twice or never. */
    void answer(Input.DeviceReply reply, Fault fault) {
        if (fault.answersOnTime()) {
            post(reply);
        }
        fault.delayed(reply).ifPresent(this::post);
    }

    void post(Input.DeviceReply reply) {
        int place = replies.size();
        while (place > 0 && replies.get(place - 1).time() > reply.time()) {
            place--;
        }
        replies.add(place, reply);
        observer.rackChanged();
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long nextTime() {
        return replies.isEmpty() ? Long.MAX_VALUE : replies.get(0).time();
    }

    boolean hasOneDueBy(long time) {
        return !replies.isEmpty() && nextTime() <= time;
    }

    Input.DeviceReply take() {
        observer.rackChanged();
        return replies.remove(0);
    }

    List<Input.DeviceReply> all() {
        return List.copyOf(replies);
    }
}
