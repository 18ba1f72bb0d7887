/** What every other package shares: the error for bad input, and event time. */
@NullMarked
package io.flextwin.core;

import org.jspecify.annotations.NullMarked;
