package io.github.cohtrack.spark.internal;

import io.github.cohtrack.io.Channel;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a row is about: the first five columns of every table. An absent channel has no name and the
 * number 0.
 */
record Subject(
    String recording,
    String firstChannel,
    String secondChannel,
    int firstNumber,
    int secondNumber) {
  static final String COLUMNS =
      """
      required binary recording (STRING);
      required binary first_channel (STRING);
      required binary second_channel (STRING);
      required int32 first_number;
      required int32 second_number;
      """;

  static Subject whole(String recording) {
    return new Subject(recording, "", "", 0, 0);
  }

  static Subject of(String recording, List<Channel> channels, Pair pair) {
    return new Subject(
        recording,
        channels.get(pair.first()).name(),
        pair.second() == Pair.NONE ? "" : channels.get(pair.second()).name(),
        pair.first() + 1,
        pair.second() + 1);
  }

  List<Object> labels() {
    return List.of(recording, firstChannel, secondChannel, firstNumber, secondNumber);
  }

  /** A row of the error or warning table. */
  List<Object> saying(String message) {
    return Stream.concat(labels().stream(), Stream.of(message)).toList();
  }
}
