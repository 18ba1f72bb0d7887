/**
 * The command line's root. The commands are in a package for each purpose: study, serve, operate and history. Results go
 * to standard output, all else to standard error.
 */
@Internal
@NullMarked
package io.flextwin.app.cli;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
