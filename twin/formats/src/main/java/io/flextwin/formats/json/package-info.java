/** What the readers of JSON files share. */
@NullMarked
package io.flextwin.formats.json;

import org.jspecify.annotations.NullMarked;
