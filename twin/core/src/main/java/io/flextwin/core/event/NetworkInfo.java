package io.flextwin.core.event;

import io.flextwin.core.Internal;

/** What a producer needs to know of a network, as of {@code time}. */
@Internal
public record NetworkInfo(NetworkSpec spec, Policy policy, long time) {}
