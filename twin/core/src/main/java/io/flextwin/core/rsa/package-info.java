/** Routing and spectrum assignment: which route and which slots a connection gets. */
@NullMarked
package io.flextwin.core.rsa;

import org.jspecify.annotations.NullMarked;
