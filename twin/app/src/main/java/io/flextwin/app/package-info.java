/** The entry point. */
@NullMarked
package io.flextwin.app;

import org.jspecify.annotations.NullMarked;
