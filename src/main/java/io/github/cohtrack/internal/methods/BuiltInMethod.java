package io.github.cohtrack.internal.methods;

import io.github.cohtrack.method.ArrayDescription;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Option;
import java.util.List;

/** Holds the fixed parts of a description, so that each method adds only its factory. */
public abstract class BuiltInMethod implements Method {
  /** How many channels one run takes. */
  enum Channels {
    ONE(1, 1),
    PAIR(2, 2),
    ONE_OR_TWO(1, 2),
    ONE_OR_MORE(1, Integer.MAX_VALUE),
    TWO_OR_MORE(2, Integer.MAX_VALUE);

    private final int least;
    private final int most;

    Channels(int least, int most) {
      this.least = least;
      this.most = most;
    }
  }

  private final String name;
  private final String help;
  private final Channels channels;
  private final List<Option<?>> options;
  private final List<ArrayDescription> arrays;

  BuiltInMethod(
      String name,
      String help,
      Channels channels,
      List<Option<?>> options,
      List<ArrayDescription> arrays) {
    this.name = name;
    this.help = help;
    this.channels = channels;
    this.options = options;
    this.arrays = arrays;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }

  @Override
  public final List<ArrayDescription> arrays() {
    return arrays;
  }

  @Override
  public final int leastChannels() {
    return channels.least;
  }

  @Override
  public final int mostChannels() {
    return channels.most;
  }
}
