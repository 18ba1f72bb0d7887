package io.flextwin.core.event;

/** What a producer needs to know of a network, as of {@code time}. */
public record NetworkInfo(NetworkSpec spec, Policy policy, long time) {}
