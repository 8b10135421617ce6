/** The arithmetic of discrete wavelets. Not public API. */
@NullMarked
package io.github.cohtrack.internal.lsw;

import org.jspecify.annotations.NullMarked;
