/** The commands that work on a network's history: they record, replay, inspect and verify it. */
@Internal
@NullMarked
package io.flextwin.app.cli.history;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
