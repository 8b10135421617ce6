/**
 * The panels from which figures are built, drawn without a display. No part of the public API.
 *
 * <p>A {@link io.github.cohtrack.plot.internal.Figure} arranges panels. All are immutable and
 * thread-safe. They view the arrays that they are given, so do not change those before the figure
 * is written.
 */
@NullMarked
package io.github.cohtrack.plot.internal;

import org.jspecify.annotations.NullMarked;
