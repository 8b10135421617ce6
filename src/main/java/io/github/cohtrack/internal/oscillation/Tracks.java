package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.internal.filter.Gaps;
import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.List;

/** The arrays of one trial. The first component's output overwrites the input, once it is read. */
public final class Tracks {
  private final double[][] frequencies;
  private final ComplexRow[][] outputs;

  Tracks(List<ComplexRow> inputs, int components) {
    int length = inputs.get(0).re().length;
    frequencies = new double[components][length];
    outputs = new ComplexRow[components][inputs.size()];
    for (int k = 0; k < components; k++) {
      for (int m = 0; m < inputs.size(); m++) {
        outputs[k][m] =
            k == 0 ? inputs.get(m) : new ComplexRow(new double[length], new double[length]);
      }
    }
  }

  public int length() {
    return frequencies[0].length;
  }

  public int componentCount() {
    return frequencies.length;
  }

  public int channelCount() {
    return outputs[0].length;
  }

  ComplexRow input(int channel) {
    return outputs[0][channel];
  }

  public ComplexRow output(int component, int channel) {
    return outputs[component][channel];
  }

  public double[] frequency(int component) {
    return frequencies[component];
  }

  /** Sets the frequencies to NaN where every channel is missing, as they were merely held there. */
  void blankUnobserved() {
    Gaps.forEach(
        outputs[0][0].re(),
        (from, to) -> {
          for (int n = from; n < to; n++) {
            if (!observed(n)) {
              for (double[] frequency : frequencies) {
                frequency[n] = Double.NaN;
              }
            }
          }
        });
  }

  private boolean observed(int sample) {
    for (ComplexRow channel : outputs[0]) {
      if (!Double.isNaN(channel.re()[sample])) {
        return true;
      }
    }
    return false;
  }
}
