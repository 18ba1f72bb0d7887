/** What the integer programs share: running CP-SAT under a limit, and saying how good its answer is. */
@NullMarked
package io.flextwin.solvers;

import org.jspecify.annotations.NullMarked;
