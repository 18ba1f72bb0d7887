/** The default strategy: make room for a request when it needs some, and never darken a connection. */
@NullMarked
package io.flextwin.core.defrag.hitless;

import org.jspecify.annotations.NullMarked;
