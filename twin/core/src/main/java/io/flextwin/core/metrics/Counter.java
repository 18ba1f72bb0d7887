package io.flextwin.core.metrics;

import io.flextwin.core.rsa.BlockReason;

/** What a network counts. No count ever falls. */
public enum Counter {
    /** Set-ups decided: established, mirrored or blocked. */
    REQUESTS,
    REQUESTED_SLOTS,
    BLOCKED,
    BLOCKED_SLOTS,
    BLOCKED_NO_ROUTE,
    BLOCKED_NO_CAPACITY,
    BLOCKED_FRAGMENTATION,
    /** Set-ups that waited for a plan to make room. */
    DEFERRED,
    DEFERRED_SLOTS,
    /** Connections torn down. */
    RELEASED,
    DISCREPANCIES,
    /** Plans started, rollbacks left out. */
    OPERATIONS,
    /** Connections brought to a target, each once for a plan however many moves it took. */
    RECONFIGURATIONS,
    /** Moves made, of every kind. */
    MOVES,
    /** Connections that a plan suspended. */
    DISRUPTED,
    /** Moves that were refused or timed out. */
    FAILED_MOVES,
    /** The sum of the connections' dark times. */
    DARK_MICROS,
    /** The sum of the plans' latencies. */
    LATENCY_MICROS;

    public static Counter blockedFor(BlockReason reason) {
        return switch (reason) {
            case NO_ROUTE -> BLOCKED_NO_ROUTE;
            case NO_CAPACITY -> BLOCKED_NO_CAPACITY;
            case FRAGMENTATION -> BLOCKED_FRAGMENTATION;
        };
    }
}
