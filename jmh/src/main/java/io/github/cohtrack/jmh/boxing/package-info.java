/** The check that kernels allocate nothing once warm. */
@NullMarked
package io.github.cohtrack.jmh.boxing;

import org.jspecify.annotations.NullMarked;
