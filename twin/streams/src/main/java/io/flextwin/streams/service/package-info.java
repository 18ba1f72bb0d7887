/** Runs a topology in this process: its settings, its folder, its offsets, and what dead instances have left. */
@Internal
@NullMarked
package io.flextwin.streams.service;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
