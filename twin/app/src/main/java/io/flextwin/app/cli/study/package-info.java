/** The commands that study a network with no running twin. */
@Internal
@NullMarked
package io.flextwin.app.cli.study;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
