/** The layout of result files. */
@NullMarked
package io.github.cohtrack.io.internal.write;

import org.jspecify.annotations.NullMarked;
