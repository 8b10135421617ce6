// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.oscillation.kernel.generated.twins;

import io.github.cohtrack.internal.oscillation.kernel.*;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarOscillatorKernels implements OscillatorKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int TURN_TERMS = 10;

  @Override public void nearest(Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback) {
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      nearestLanes1(tuning, poles, own, nearest, fallback, i);
    }
  }

  private static void nearestLanes1(Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double ownRe = poles[own].re()[i + eachLane];
      double ownIm = poles[own].im()[i + eachLane];
      double best = (double) (-2);
      double bestRe = ownRe;
      double bestIm = ownIm;
      double radius = best;
      for (int other = 0; other < poles.length - 1; other++) {
        int k = other < own ? other : other + 1;
        ComplexRow pole = poles[k];
        double re = pole.re()[i + eachLane];
        double im = pole.im()[i + eachLane];
        double cosine = fma(re, ownRe, im * ownIm);
        boolean nearer = cosine > best;
        best = nearer ? cosine : best;
        bestRe = nearer ? re : bestRe;
        bestIm = nearer ? im : bestIm;
        radius = nearer ? ((double) tuning.fallbackRadius(own, k)) : radius;
      }
      nearest.re()[i + eachLane] = bestRe;
      nearest.im()[i + eachLane] = bestIm;
      fallback[i + eachLane] = radius;
    }
  }

  @Override public void cancel(Tuning tuning, ComplexRow other, ComplexRow own, double[] fallback, ComplexRow taps, int rows) {
    int lanes = tuning.lanes();
    double closest = tuning.closestCosine();
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      cancelLanes1(tuning, other, own, fallback, taps, rows, lanes, closest, i);
    }
  }

  private static void cancelLanes1(Tuning tuning, ComplexRow other, ComplexRow own, double[] fallback, ComplexRow taps, int rows, int lanes, double closest, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double otherRe = other.re()[i + eachLane];
      double otherIm = other.im()[i + eachLane];
      double ownRe = own.re()[i + eachLane];
      double ownIm = own.im()[i + eachLane];
      double cosine = fma(otherRe, ownRe, otherIm * ownIm);
      double radius = (cosine > ((double) closest)) ? fallback[i + eachLane] : ((double) tuning.gamma());
      double zeroRe = radius * otherRe;
      double zeroIm = radius * otherIm;
      double gainRe = ((double) 1) - (radius * cosine);
      double gainIm = (zeroIm * ownRe) - (zeroRe * ownIm);
      double scale = ((double) 1) / fma(gainRe, gainRe, gainIm * gainIm);
      gainRe = gainRe * scale;
      gainIm = gainIm * scale;
      for (int row = 0; row < rows; row++) {
        int at = i + row * lanes;
        double olderRe = taps.re()[at + lanes + eachLane];
        double olderIm = taps.im()[at + lanes + eachLane];
        double re = fma(zeroIm, olderIm, taps.re()[at + eachLane]) - (zeroRe * olderRe);
        double im = taps.im()[at + eachLane] - fma(zeroRe, olderIm, zeroIm * olderRe);
        taps.re()[at + eachLane] = (gainRe * re) - (gainIm * im);
        taps.im()[at + eachLane] = fma(gainRe, im, gainIm * re);
      }
    }
  }

  @Override public void resonate(Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow, ComplexRow out, int outRow) {
    filter(tuning, pole, state, input, inputRow, out, outRow);
    updateLagProduct(tuning, pole, state, input, inputRow);
  }

  private static void filter(Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow, ComplexRow out, int outRow) {
    int lanes = tuning.lanes();
    ComplexRow y = state.output;
    double zero = (double) 0;
    double missing = (double) Double.NaN;
    double width = (double) (1 - tuning.beta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      filterLanes1(pole, state, input, inputRow, out, outRow, lanes, y, zero, missing, width, i);
    }
  }

  private static void filterLanes1(ComplexRow pole, Resonator state, ComplexRow input, int inputRow, ComplexRow out, int outRow, int lanes, ComplexRow y, double zero, double missing, double width, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double inRe = input.re()[inputRow * lanes + i + eachLane];
      double inIm = input.im()[inputRow * lanes + i + eachLane];
      boolean present = fma(inRe, inRe, inIm * inIm) < ((double) LOUDEST);
      double poleRe = pole.re()[i + eachLane];
      double poleIm = pole.im()[i + eachLane];
      double lastRe = y.re()[i + eachLane];
      double lastIm = y.im()[i + eachLane];
      state.previous.re()[i + eachLane] = lastRe;
      state.previous.im()[i + eachLane] = lastIm;
      double re = (poleRe * lastRe) - (poleIm * lastIm);
      double im = fma(poleRe, lastIm, poleIm * lastRe);
      double stepRe = present ? ((inRe - re) * width) : zero;
      double stepIm = present ? ((inIm - im) * width) : zero;
      state.predictionError[i + eachLane] = fma(stepRe, stepRe, stepIm * stepIm);
      boolean audible = fma(lastRe, lastRe, lastIm * lastIm) >= ((double) (QUIETEST * QUIETEST));
      re = (audible ? re : zero) + stepRe;
      im = (audible ? im : zero) + stepIm;
      y.re()[i + eachLane] = re;
      y.im()[i + eachLane] = im;
      out.re()[outRow * lanes + i + eachLane] = present ? re : missing;
      out.im()[outRow * lanes + i + eachLane] = present ? im : missing;
    }
  }

  private static void updateLagProduct(Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow) {
    int lanes = tuning.lanes();
    ComplexRow q = state.lagProduct;
    double zero = (double) 0;
    double delta = (double) tuning.delta();
    double rate = (double) (1 - tuning.delta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      updateLagProductLanes1(pole, state, input, inputRow, lanes, q, zero, delta, rate, i);
    }
  }

  private static void updateLagProductLanes1(ComplexRow pole, Resonator state, ComplexRow input, int inputRow, int lanes, ComplexRow q, double zero, double delta, double rate, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double inRe = input.re()[inputRow * lanes + i + eachLane];
      double inIm = input.im()[inputRow * lanes + i + eachLane];
      double power = fma(inRe, inRe, inIm * inIm);
      boolean heard = (power > ((double) QUIETEST)) & (power < ((double) LOUDEST));
      double oldRe = q.re()[i + eachLane];
      double oldIm = q.im()[i + eachLane];
      double prior = ((Math.abs(oldRe) + Math.abs(oldIm)) == zero) ? power : zero;
      double keptRe = fma(pole.re()[i + eachLane], prior, oldRe) * delta;
      double keptIm = fma(pole.im()[i + eachLane], prior, oldIm) * delta;
      double re = state.output.re()[i + eachLane];
      double im = state.output.im()[i + eachLane];
      double lastRe = state.previous.re()[i + eachLane];
      double lastIm = state.previous.im()[i + eachLane];
      q.re()[i + eachLane] = heard ? fma(fma(re, lastRe, im * lastIm), rate, keptRe) : oldRe;
      q.im()[i + eachLane] = heard ? fma((im * lastRe) - (re * lastIm), rate, keptIm) : oldIm;
      state.predictionError[i + eachLane] = heard ? state.predictionError[i + eachLane] : ((double) (-1));
    }
  }

  @Override public void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row) {
    int lanes = tuning.lanes();
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      steerLanes1(state, pole, trail, row, lanes, i);
    }
  }

  private static void steerLanes1(Resonator state, ComplexRow pole, ComplexRow trail, int row, int lanes, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = state.lagProduct.re()[i + eachLane];
      double im = state.lagProduct.im()[i + eachLane];
      double norm = fma(re, re, im * im);
      boolean usable = (norm >= ((double) Double.MIN_NORMAL)) & (norm <= ((double) Double.MAX_VALUE));
      double scale = ((double) 1) / Math.sqrt(norm);
      re = usable ? (re * scale) : pole.re()[i + eachLane];
      im = usable ? (im * scale) : pole.im()[i + eachLane];
      pole.re()[i + eachLane] = re;
      pole.im()[i + eachLane] = im;
      trail.re()[row * lanes + i + eachLane] = re;
      trail.im()[row * lanes + i + eachLane] = im;
    }
  }

  @Override public void weighChannel(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow offsets, double[] weights, int row) {
    int shift = row * tuning.lanes();
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      weighChannelLanes1(tuning, state, pole, offsets, weights, shift, i);
    }
  }

  private static void weighChannelLanes1(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow offsets, double[] weights, int shift, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double predictionError = state.predictionError[i + eachLane];
      boolean heard = predictionError >= ((double) 0);
      double rate = heard ? ((double) (1 - tuning.delta())) : ((double) 0);
      double re = state.output.re()[i + eachLane];
      double im = state.output.im()[i + eachLane];
      double power = state.power[i + eachLane];
      double cost = state.cost[i + eachLane];
      power = fma(fma(re, re, im * im) - power, rate, power);
      cost = fma(predictionError - cost, rate, cost);
      state.power[i + eachLane] = power;
      state.cost[i + eachLane] = cost;
      double weight = power / fma(power, (double) LEAST_COST_SHARE, cost);
      weights[shift + i + eachLane] = heard ? weight : ((double) 0);
      re = state.lagProduct.re()[i + eachLane];
      im = state.lagProduct.im()[i + eachLane];
      double poleRe = pole.re()[i + eachLane];
      double poleIm = pole.im()[i + eachLane];
      offsets.re()[shift + i + eachLane] = fma(re, poleRe, im * poleIm);
      offsets.im()[shift + i + eachLane] = (im * poleRe) - (re * poleIm);
    }
  }

  @Override public void turn(Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole) {
    int lanes = tuning.lanes();
    double zero = (double) 0;
    double one = (double) 1;
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      turnLanes1(angles, weights, channels, pole, lanes, zero, one, i);
    }
  }

  private static void turnLanes1(double[] angles, double[] weights, int channels, ComplexRow pole, int lanes, double zero, double one, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = zero;
      double total = zero;
      for (int m = 0; m < channels; m++) {
        double weight = weights[i + m * lanes + eachLane];
        double term = weight * angles[i + m * lanes + eachLane];
        boolean defined = term == term;
        sum = sum + (defined ? term : zero);
        total = total + (defined ? weight : zero);
      }
      double half = (total > zero) ? (sum / (total + total)) : zero;
      double square = half * half;
      double cosine = one;
      double sine = one;
      for (int k = 2 * TURN_TERMS; k > 0; k -= 2) {
        cosine = fma(square * ((double) (-1.0 / (k * (k - 1)))), cosine, one);
        sine = fma(square * ((double) (-1.0 / (k * (k + 1)))), sine, one);
      }
      sine = sine * half;
      double turnRe = (cosine * cosine) - (sine * sine);
      double turnIm = (cosine + cosine) * sine;
      double poleRe = pole.re()[i + eachLane];
      double poleIm = pole.im()[i + eachLane];
      double re = (poleRe * turnRe) - (poleIm * turnIm);
      double im = fma(poleRe, turnIm, poleIm * turnRe);
      double scale = fma(fma(re, re, im * im), (double) (-0.5), (double) 1.5);
      pole.re()[i + eachLane] = re * scale;
      pole.im()[i + eachLane] = im * scale;
    }
  }
}
