/** What a fresh process costs, which JMH's warm measurements leave out. */
@NullMarked
package io.github.cohtrack.jmh.startup;

import org.jspecify.annotations.NullMarked;
