/** Synthetic traffic, the inputs that requests become, and their pace. */
@NullMarked
package io.flextwin.producers;

import org.jspecify.annotations.NullMarked;
