/** How time grows with the length of a record, and falls with threads. */
@NullMarked
package io.github.cohtrack.jmh.scaling;

import org.jspecify.annotations.NullMarked;
