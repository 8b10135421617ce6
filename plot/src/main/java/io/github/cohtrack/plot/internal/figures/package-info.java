/** The figure of each method, drawn from its result's arrays and settings alone. */
@NullMarked
package io.github.cohtrack.plot.internal.figures;

import org.jspecify.annotations.NullMarked;
