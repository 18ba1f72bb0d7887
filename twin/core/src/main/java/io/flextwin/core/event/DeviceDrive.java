package io.flextwin.core.event;

/** Who carries out device commands. */
public enum DeviceDrive {
    /** The engine's host steps the simulator on event time, so traffic may run at any speed. */
    MODELLED,
    /** A service reads the commands and answers through the inputs. This is for paced and live traffic. */
    EXTERNAL
}
