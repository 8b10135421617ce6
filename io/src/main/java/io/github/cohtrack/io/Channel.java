package io.github.cohtrack.io;

/**
 * What a recording says about one of its channels.
 *
 * @param name the label in the file, or {@code ch1}, {@code ch2}, ... where there is none
 * @param rate samples a second; NaN if the file does not tell, and for spike times
 * @param samples how many there are, those missing in a gap included; or the number of spikes
 * @param unit the unit of the values, or the empty string
 * @param start the time of the first sample, in seconds
 */
public record Channel(String name, double rate, long samples, String unit, double start) {}
