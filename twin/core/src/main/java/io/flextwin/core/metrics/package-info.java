/** What is counted about a network, in all and for each window. */
@NullMarked
package io.flextwin.core.metrics;

import org.jspecify.annotations.NullMarked;
