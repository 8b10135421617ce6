/** EDF, EDF+, BDF and BDF+. */
@NullMarked
package io.github.cohtrack.io.internal.edf;

import org.jspecify.annotations.NullMarked;
