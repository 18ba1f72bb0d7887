/** The commands that run until they are stopped: the twin, and the services around it. */
@Internal
@NullMarked
package io.flextwin.app.cli.serve;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
