/** Nodes, links and fibres, and the routes over them. */
@NullMarked
package io.flextwin.core.network;

import org.jspecify.annotations.NullMarked;
