package io.flextwin.app.run;

import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.state.StateObserver;
import io.flextwin.devices.DeviceSimulator;

/** A twin in the calling thread, for those who give it its inputs one by one and look at its state. */
public final class LocalTwin {
    private LocalTwin() {}

    public static Twin define(Input.DefineNetwork definition, Twin.Listener listener) {
        return Twin.define(
                definition, new DeviceSimulator(DeviceSimulator.Observer.NONE), listener, StateObserver.NONE);
    }
}
