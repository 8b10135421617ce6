/** BrainVision's header, marker and data files. */
@NullMarked
package io.github.cohtrack.io.internal.brainvision;

import org.jspecify.annotations.NullMarked;
