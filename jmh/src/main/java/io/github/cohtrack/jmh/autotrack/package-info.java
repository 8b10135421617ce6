/** The speed and the accuracy of the cross-validated tracker. */
@NullMarked
package io.github.cohtrack.jmh.autotrack;

import org.jspecify.annotations.NullMarked;
