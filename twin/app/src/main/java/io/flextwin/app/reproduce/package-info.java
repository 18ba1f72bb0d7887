/** The papers' experiments, and their results as text, CSV and SVG. */
@NullMarked
package io.flextwin.app.reproduce;

import org.jspecify.annotations.NullMarked;
