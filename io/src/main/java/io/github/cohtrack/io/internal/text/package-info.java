/** Delimited text. */
@NullMarked
package io.github.cohtrack.io.internal.text;

import org.jspecify.annotations.NullMarked;
