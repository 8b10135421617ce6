/** Programs for developers that write parts of the library, one in each package below this one. */
@NullMarked
package io.github.cohtrack.tools;

import org.jspecify.annotations.NullMarked;
