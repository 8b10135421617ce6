package io.github.cohtrack.internal.oscillation.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.Tuning;
import io.github.cohtrack.internal.simd.ComplexRow;

/** The steps in plain loops, for a lone trial, which would leave all lanes but one idle. */
public final class SingleOscillatorKernels implements OscillatorKernels {
  @Override
  public void nearest(
      Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback) {
    for (int i = PAD; i < PAD + tuning.lanes(); i++) {
      double best = -2;
      for (int k = 0; k < poles.length; k++) {
        double cosine =
            poles[k].re()[i] * poles[own].re()[i] + poles[k].im()[i] * poles[own].im()[i];
        if (k != own && cosine > best) {
          best = cosine;
          fallback[i] = tuning.fallbackRadius(own, k);
          nearest.re()[i] = poles[k].re()[i];
          nearest.im()[i] = poles[k].im()[i];
        }
      }
    }
  }

  @Override
  public void cancel(
      Tuning tuning,
      ComplexRow other,
      ComplexRow own,
      double[] fallback,
      ComplexRow taps,
      int rows) {
    int lanes = tuning.lanes();
    double closest = tuning.closestCosine();
    for (int i = PAD; i < PAD + lanes; i++) {
      double cosine = other.re()[i] * own.re()[i] + other.im()[i] * own.im()[i];
      double sine = other.im()[i] * own.re()[i] - other.re()[i] * own.im()[i];
      double radius = cosine > closest ? fallback[i] : tuning.gamma();
      double zeroRe = radius * other.re()[i];
      double zeroIm = radius * other.im()[i];
      double gainRe = 1 - radius * cosine;
      double gainIm = radius * sine;
      double scale = 1 / (gainRe * gainRe + gainIm * gainIm);
      gainRe *= scale;
      gainIm *= scale;
      for (int at = i; at < i + rows * lanes; at += lanes) {
        double re = taps.re()[at] - zeroRe * taps.re()[at + lanes] + zeroIm * taps.im()[at + lanes];
        double im = taps.im()[at] - zeroRe * taps.im()[at + lanes] - zeroIm * taps.re()[at + lanes];
        taps.re()[at] = gainRe * re - gainIm * im;
        taps.im()[at] = gainRe * im + gainIm * re;
      }
    }
  }

  @Override
  public void resonate(
      Tuning tuning,
      ComplexRow pole,
      Resonator state,
      ComplexRow input,
      int inputRow,
      ComplexRow out,
      int outRow) {
    int lanes = tuning.lanes();
    double delta = tuning.delta();
    ComplexRow y = state.output;
    ComplexRow q = state.lagProduct;
    for (int i = PAD; i < PAD + lanes; i++) {
      double inRe = input.re()[inputRow * lanes + i];
      double inIm = input.im()[inputRow * lanes + i];
      double power = inRe * inRe + inIm * inIm;
      boolean present = power < LOUDEST;
      double lastRe = y.re()[i];
      double lastIm = y.im()[i];
      double re = pole.re()[i] * lastRe - pole.im()[i] * lastIm;
      double im = pole.re()[i] * lastIm + pole.im()[i] * lastRe;
      double stepRe = present ? (1 - tuning.beta()) * (inRe - re) : 0;
      double stepIm = present ? (1 - tuning.beta()) * (inIm - im) : 0;
      re += stepRe;
      im += stepIm;
      if (present && power > QUIETEST) {
        boolean first = q.re()[i] == 0 && q.im()[i] == 0;
        double oldRe = first ? pole.re()[i] * power : q.re()[i];
        double oldIm = first ? pole.im()[i] * power : q.im()[i];
        q.re()[i] = delta * oldRe + (1 - delta) * (re * lastRe + im * lastIm);
        q.im()[i] = delta * oldIm + (1 - delta) * (im * lastRe - re * lastIm);
        state.predictionError[i] = stepRe * stepRe + stepIm * stepIm;
      } else {
        state.predictionError[i] = -1;
        // Left to fade, the output would stick among the slow subnormal numbers.
        if (re * re + im * im < QUIETEST * QUIETEST) {
          re = 0;
          im = 0;
        }
      }
      y.re()[i] = re;
      y.im()[i] = im;
      out.re()[outRow * lanes + i] = present ? re : Double.NaN;
      out.im()[outRow * lanes + i] = present ? im : Double.NaN;
    }
  }

  @Override
  public void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row) {
    int lanes = tuning.lanes();
    ComplexRow q = state.lagProduct;
    for (int i = PAD; i < PAD + lanes; i++) {
      double norm = q.re()[i] * q.re()[i] + q.im()[i] * q.im()[i];
      if (norm >= Double.MIN_NORMAL && norm <= Double.MAX_VALUE) {
        double scale = 1 / Math.sqrt(norm);
        pole.re()[i] = q.re()[i] * scale;
        pole.im()[i] = q.im()[i] * scale;
      }
      trail.re()[row * lanes + i] = pole.re()[i];
      trail.im()[row * lanes + i] = pole.im()[i];
    }
  }

  @Override
  public void weighChannel(
      Tuning tuning,
      Resonator state,
      ComplexRow pole,
      ComplexRow offsets,
      double[] weights,
      int row) {
    int shift = row * tuning.lanes();
    double rate = 1 - tuning.delta();
    ComplexRow y = state.output;
    ComplexRow q = state.lagProduct;
    for (int i = PAD; i < PAD + tuning.lanes(); i++) {
      weights[shift + i] = 0;
      if (state.predictionError[i] >= 0) {
        state.power[i] += rate * (y.re()[i] * y.re()[i] + y.im()[i] * y.im()[i] - state.power[i]);
        state.cost[i] += rate * (state.predictionError[i] - state.cost[i]);
        weights[shift + i] = state.power[i] / (state.cost[i] + LEAST_COST_SHARE * state.power[i]);
      }
      offsets.re()[shift + i] = q.re()[i] * pole.re()[i] + q.im()[i] * pole.im()[i];
      offsets.im()[shift + i] = q.im()[i] * pole.re()[i] - q.re()[i] * pole.im()[i];
    }
  }

  @Override
  public void turn(
      Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole) {
    int lanes = tuning.lanes();
    for (int i = PAD; i < PAD + lanes; i++) {
      double sum = 0;
      double total = 0;
      for (int at = i; at < i + channels * lanes; at += lanes) {
        double term = weights[at] * angles[at];
        if (!Double.isNaN(term)) {
          sum += term;
          total += weights[at];
        }
      }
      if (total > 0) {
        double cosine = Math.cos(sum / total);
        double sine = Math.sin(sum / total);
        double re = pole.re()[i] * cosine - pole.im()[i] * sine;
        double im = pole.re()[i] * sine + pole.im()[i] * cosine;
        // One Newton step for 1/|pole| stops rounding from piling up.
        double scale = 1.5 - 0.5 * (re * re + im * im);
        pole.re()[i] = re * scale;
        pole.im()[i] = im * scale;
      }
    }
  }
}
