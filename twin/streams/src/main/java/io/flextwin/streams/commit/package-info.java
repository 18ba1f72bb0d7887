/** When a transaction is committed, and how state that is kept in memory gets into it. */
@Internal
@NullMarked
package io.flextwin.streams.commit;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
