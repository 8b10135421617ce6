/** Filter design, convolution and moving means. Not public API. */
@NullMarked
package io.github.cohtrack.internal.filter;

import org.jspecify.annotations.NullMarked;
