/** One class for each file format of figures. Each loads its library only when it is used. */
@NullMarked
package io.github.cohtrack.plot.internal.export;

import org.jspecify.annotations.NullMarked;
