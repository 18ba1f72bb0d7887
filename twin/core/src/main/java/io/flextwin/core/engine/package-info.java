/** The deterministic state machine that turns inputs into facts. It has no I/O, clock or randomness. */
@NullMarked
package io.flextwin.core.engine;

import org.jspecify.annotations.NullMarked;
