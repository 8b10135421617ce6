package io.github.cohtrack.internal.whiten;

import java.util.List;

/**
 * What is done to one signal because of its partner. Most pairs need {@link #NONE}, so a channel
 * that has many partners is still filtered only once.
 *
 * @param tones the places, in its {@link Survey}'s list, of the tones that both signals share
 * @param spread how many samples to each side its events are spread over; 0 for none
 */
public record Treatment(List<Integer> tones, int spread) {
  public static final Treatment NONE = new Treatment(List.of(), 0);
}
