package io.github.cohtrack.method;

import java.util.List;

/**
 * What a front end needs in order to offer a method. Implementations are stateless. To add your
 * own, name its class in {@code META-INF/services/io.github.cohtrack.method.Method}.
 */
public interface Method {
  /** A short lower-case name, which is also that of the method's command. */
  String name();

  /** What the method is for. The first line is one sentence, which lists of methods show. */
  String help();

  /** The options, in the order in which help shows them. */
  List<Option<?>> options();

  /** The arrays of a result with default options, apart from its axes. The main one comes first. */
  List<ArrayDescription> arrays();

  /** The fewest channels that one run takes. The default is 2. */
  default int leastChannels() {
    return 2;
  }

  /** The most channels that one run takes. The default is {@link #leastChannels()}. */
  default int mostChannels() {
    return leastChannels();
  }

  /**
   * The method with these values for its options. Whatever can be refused without the signals is
   * refused here, before any file is read.
   *
   * @throws io.github.cohtrack.InvalidInputException if a value breaks its option's rule, or two
   *     contradict each other
   */
  Analysis configure(Arguments arguments);
}
