/** The method {@code fast}, which designs a protected network without a solver. */
@NullMarked
package io.flextwin.core.protection.design;

import org.jspecify.annotations.NullMarked;
