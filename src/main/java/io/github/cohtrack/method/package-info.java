/**
 * One description of each method: its name, options, arrays and factory. The command line and the
 * Spark job are driven by these, so they offer a new method without being changed.
 *
 * <pre>{@code
 * Method method = Methods.named("ztrack");
 * Analysis analysis = method.configure(Arguments.of(method.options(), Map.of("segment", "256")));
 * Result result = analysis.run(List.of(x, y), List.of(), Engine.standard());
 * }</pre>
 *
 * <p>Help texts and errors here cite an option by its name between backticks.
 */
@NullMarked
package io.github.cohtrack.method;

import org.jspecify.annotations.NullMarked;
