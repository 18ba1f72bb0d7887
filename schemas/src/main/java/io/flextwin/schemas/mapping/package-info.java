/** Translations between the engine's values and the classes generated from the Avro schemas. */
@NullMarked
package io.flextwin.schemas.mapping;

import org.jspecify.annotations.NullMarked;
