/** Text, cells and numbers as people and spreadsheets save them. */
@NullMarked
package io.flextwin.formats.text;

import org.jspecify.annotations.NullMarked;
