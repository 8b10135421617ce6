/** The fourth-order statistics G of a complex series, by two routes. Not public API. */
@NullMarked
package io.github.cohtrack.internal.significance;

import org.jspecify.annotations.NullMarked;
