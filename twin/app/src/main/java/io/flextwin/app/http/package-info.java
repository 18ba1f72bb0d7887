/** The HTTP routes and their JSON. */
@NullMarked
package io.flextwin.app.http;

import org.jspecify.annotations.NullMarked;
