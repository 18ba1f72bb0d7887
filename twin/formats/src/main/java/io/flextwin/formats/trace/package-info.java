/** Connection requests, and the CSV traces that list them. */
@NullMarked
package io.flextwin.formats.trace;

import org.jspecify.annotations.NullMarked;
