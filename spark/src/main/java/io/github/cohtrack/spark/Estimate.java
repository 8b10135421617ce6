package io.github.cohtrack.spark;

import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;

/** A result, with its main map at hand: {@link Result#arrays()} would derive all the others. */
record Estimate(Result result, TimeFrequencyMap main) {}
