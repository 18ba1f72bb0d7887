/** Files of candidate routes. */
@Internal
@NullMarked
package io.flextwin.formats.route;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
