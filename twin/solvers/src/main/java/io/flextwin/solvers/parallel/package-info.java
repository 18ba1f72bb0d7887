/** The integer program of proactive parallel defragmentation. */
@NullMarked
package io.flextwin.solvers.parallel;

import org.jspecify.annotations.NullMarked;
