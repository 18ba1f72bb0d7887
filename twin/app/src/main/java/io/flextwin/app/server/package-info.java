/** What the servers in this process share: where they listen, who may use them, and their web server. */
@Internal
@NullMarked
package io.flextwin.app.server;

import io.flextwin.core.Internal;
import org.jspecify.annotations.NullMarked;
