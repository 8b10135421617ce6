/** Wavelet coherence as one test for each frequency, and the maps that gather those tests. */
@NullMarked
package io.github.cohtrack.internal.significance.rows;

import org.jspecify.annotations.NullMarked;
