package io.flextwin.core.event;

import io.flextwin.core.Internal;

/** A fact with its number in its network's log, or a device command with the number of the fact behind it. */
@Internal
public record Sequenced<T>(long sequence, T value) {}
