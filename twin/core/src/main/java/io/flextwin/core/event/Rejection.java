package io.flextwin.core.event;

import io.flextwin.core.Internal;

/** Why an input was not used. A rejected input changes nothing, not even the clock. */
@Internal
public record Rejection(Reason reason, String detail) {
    public enum Reason {
        /** The bytes are no input. */
        UNDECODABLE,
        TOO_LARGE,
        /** The record's key is no network id. */
        BAD_KEY,
        UNKNOWN_NETWORK,
        /** The network exists, with another definition. */
        REDEFINITION,
        /** A value is out of range, or a policy is unknown. */
        INVALID,
        BAD_TIME,
        BAD_ID,
        DUPLICATE_ID,
        /** A teardown names no set-up. */
        UNKNOWN_ID,
        UNKNOWN_NODE,
        UNKNOWN_LINK,
        BAD_WIDTH,
        /** The ends are the same node, or a reported route is no path. */
        BAD_ROUTE,
        /** Devices answered a network that models its own. */
        UNEXPECTED_REPLY,
        UNKNOWN_PLAN,
        /** A retry of an input that was handled before. */
        REPEAT,
        /** The engine or a plugin threw an exception. */
        ENGINE_FAILURE
    }
}
