/** The commands that feed, steer or ask a running twin. */
@Internal
@NullMarked
package io.flextwin.app.cli.operate;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
