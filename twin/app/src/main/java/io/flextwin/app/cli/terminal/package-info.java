/** What commands share of the terminal: Ctrl-C, the status line and warnings. */
@Internal
@NullMarked
package io.flextwin.app.cli.terminal;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
