/** Filter design, convolution, moving means, and the search for missing and flat samples. */
@NullMarked
package io.github.cohtrack.internal.filter;

import org.jspecify.annotations.NullMarked;
