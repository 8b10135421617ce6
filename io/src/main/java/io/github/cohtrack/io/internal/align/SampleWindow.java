package io.github.cohtrack.io.internal.align;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.internal.Notes;
import io.github.cohtrack.io.internal.Source.Request;
import io.github.cohtrack.io.internal.align.Alignment.TimeGrid;
import io.github.cohtrack.signal.Resampler;
import java.util.Arrays;

/**
 * The stretch of a channel that is read to fill a grid of times.
 *
 * @param lead how many steps of the grid it starts early, so that the anti-alias filter can settle
 * @param error the distance of its first sample from a time of the grid, in steps of the grid
 */
record SampleWindow(OpenChannel channel, TimeGrid grid, Request request, int lead, double error) {
  /** How far the resampler's filter reaches to either side, in steps of the grid. */
  private static final int MARGIN = 70;

  /** How far back to look for a time at which channel and grid both have a sample. */
  private static final int SEARCH = 2000;

  static SampleWindow covering(TimeGrid grid, OpenChannel channel) {
    double position = Math.max(0, (grid.start() - channel.start()) * channel.rate());
    double ratio = channel.rate() / grid.rate();
    int lead = sharesRate(channel, grid) ? 0 : bestLead(position, ratio);
    double exact = position - lead * ratio;
    long first = Math.min(Math.round(exact), channel.description().samples() - 1);
    double wanted =
        sharesRate(channel, grid)
            ? grid.length()
            : (lead + MARGIN + (double) grid.length()) * ratio;
    int count =
        (int) Math.min(Math.ceil(wanted), (double) (channel.description().samples() - first));
    Request request = new Request(channel.index(), first, new double[count]);
    return new SampleWindow(channel, grid, request, lead, ((double) first - exact) / ratio);
  }

  private static boolean sharesRate(OpenChannel channel, TimeGrid grid) {
    return (channel.rate() / grid.rate() - 1) * grid.length() <= Alignment.SAME_GRID;
  }

  /**
   * Chooses how many steps early to start. The resampler's output starts at its first input sample,
   * so that sample should lie as near as possible to a time of the grid.
   */
  private static int bestLead(double position, double ratio) {
    int most = (int) Math.min(MARGIN + SEARCH, (position + 0.25) / ratio);
    int best = most;
    double least = Double.POSITIVE_INFINITY;
    for (int lead = most <= MARGIN ? 0 : MARGIN; lead <= most; lead++) {
      double exact = position - lead * ratio;
      double miss = Math.abs(exact - Math.rint(exact));
      if (miss < least - 1e-6 || (lead <= MARGIN && miss < least + 1e-6)) {
        least = miss;
        best = lead;
      }
    }
    return best;
  }

  /** The samples at the grid's times. Call this after the request has been read. */
  double[] onGrid(Notes notes) {
    double[] samples = request.into();
    if (Math.abs(error) > Alignment.SAME_GRID) {
      notes.add(
          "The samples of '%s' lie between those of another channel, and were moved by %s s."
              + " Phases include this shift.",
          channel.name(), -error / grid.rate());
    }
    if (!sharesRate(channel, grid)) {
      samples =
          Resampler.ofRate(grid.rate()).resample(Signal.of(samples, channel.rate())).samples();
      notes.add(
          "Resampled '%s' from %s to %s Hz, with an anti-alias filter.",
          channel.name(), channel.rate(), grid.rate());
    }
    if (lead == 0 && samples.length == grid.length()) {
      return samples;
    }
    int available = Math.min(grid.length(), samples.length - lead);
    double[] cut = Arrays.copyOfRange(samples, lead, lead + grid.length());
    Arrays.fill(cut, available, cut.length, Double.NaN);
    return cut;
  }
}
