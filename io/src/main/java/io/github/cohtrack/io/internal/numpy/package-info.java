/** NumPy's .npy and .npz. */
@NullMarked
package io.github.cohtrack.io.internal.numpy;

import org.jspecify.annotations.NullMarked;
