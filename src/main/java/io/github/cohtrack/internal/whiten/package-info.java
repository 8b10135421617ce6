/** Makes real signals fit the estimators' assumption of level, steady noise. Not public API. */
@NullMarked
package io.github.cohtrack.internal.whiten;

import org.jspecify.annotations.NullMarked;
