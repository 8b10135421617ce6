/** MATLAB files of every version, and EEGLAB's data sets. */
@NullMarked
package io.github.cohtrack.io.internal.matlab;

import org.jspecify.annotations.NullMarked;
