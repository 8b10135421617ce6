/** Whether wavelet coherence is more than chance. */
@NullMarked
package io.github.cohtrack.significance;

import org.jspecify.annotations.NullMarked;
