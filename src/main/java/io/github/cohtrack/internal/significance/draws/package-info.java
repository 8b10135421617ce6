/** The nulls that are drawn, from circular shifts or from surrogate signals. */
@NullMarked
package io.github.cohtrack.internal.significance.draws;

import org.jspecify.annotations.NullMarked;
