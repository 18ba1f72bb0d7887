/** What every other package shares: the error for bad input, event time, and the wording of names. */
@NullMarked
package io.flextwin.core;

import org.jspecify.annotations.NullMarked;
