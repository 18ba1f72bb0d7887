package io.flextwin.core.event;

import io.flextwin.core.Internal;
import java.util.NoSuchElementException;

/** Devices that a host steps on event time. */
@Internal
public interface Devices {
    /** Stands in where the devices are external: it is told nothing and never answers. */
    Devices EXTERNAL = new Devices() {
        @Override
        public void execute(long sequence, DeviceCommand command) {}

        @Override
        public long nextReplyTime() {
            return Long.MAX_VALUE;
        }

        @Override
        public Input.DeviceReply takeReply() {
            throw new NoSuchElementException("external devices answer through the inputs");
        }
    };

    /** {@code sequence} is that of the fact behind the command. */
    void execute(long sequence, DeviceCommand command);

    /** When the next reply is due, or {@link Long#MAX_VALUE}. */
    long nextReplyTime();

    /** Lets time run to the next reply, and gives it. */
    Input.DeviceReply takeReply();
}
