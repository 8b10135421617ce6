package io.github.cohtrack.testing;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.method.Analysis;
import io.github.cohtrack.method.ArrayDescription;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Option;
import java.util.Arrays;
import java.util.List;

/** A method that only tests register: the product of two signals, averaged in blocks. */
public final class ToyMethod implements Method {
  private static final Option<Integer> BLOCK =
      Option.ofInteger("block-length", "N", "Samples in a block")
          .withRule("2 or more", n -> n >= 2)
          .withDefault(100);

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public String help() {
    return "Average the product of two channels in blocks.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BLOCK);
  }

  @Override
  public List<ArrayDescription> arrays() {
    return List.of(ArrayDescription.of("product", "the mean product", NamedArray.TIME));
  }

  @Override
  public Analysis configure(io.github.cohtrack.method.Arguments arguments) {
    int block = arguments.get(BLOCK);
    return (channels, events, engine) -> {
      Signal x = channels.get(0);
      double[] times = new double[x.length() / block];
      Arrays.setAll(times, t -> x.timeOf((long) t * block));
      return new PlainResult(
          name(),
          arguments.asText(),
          List.of(
              NamedArray.axis(NamedArray.TIME, times),
              NamedArray.vector("product", NamedArray.TIME, products(x, channels.get(1), block))));
    };
  }

  public static double[] products(Signal x, Signal y, int block) {
    double[] means = new double[x.length() / block];
    for (int n = 0; n < means.length * block; n++) {
      means[n / block] += x.samples()[n] * y.samples()[n] / block;
    }
    return means;
  }
}
