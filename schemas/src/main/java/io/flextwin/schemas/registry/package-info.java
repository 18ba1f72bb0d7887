/** Confluent's wire format and schema registry API, spoken without Confluent's jars. */
@NullMarked
package io.flextwin.schemas.registry;

import org.jspecify.annotations.NullMarked;
