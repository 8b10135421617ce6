/** Helpers of the estimators. Nothing under this package is public API. */
@NullMarked
package io.github.cohtrack.internal;

import org.jspecify.annotations.NullMarked;
