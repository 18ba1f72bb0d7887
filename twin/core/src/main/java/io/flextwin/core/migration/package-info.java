/** Plans, and how connections get from where they are to where a planner wants them. */
@NullMarked
package io.flextwin.core.migration;

import org.jspecify.annotations.NullMarked;
