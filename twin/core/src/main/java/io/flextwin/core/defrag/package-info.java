/** When to defragment (triggers), what to move where (planners), and their named pairs (strategies). */
@NullMarked
package io.flextwin.core.defrag;

import org.jspecify.annotations.NullMarked;
