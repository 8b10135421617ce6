package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * One sample's update is a long chain of dependent operations. The state therefore lives in memory,
 * and each step loops over several vectors of trials, whose chains the CPU overlaps.
 */
final class VectorOscillatorKernels implements OscillatorKernels {
  private static final double TAN_EIGHTH_PI = Math.sqrt(2) - 1;

  /** atan(t)/t in powers of t², the highest first, for |t| up to tan(π/8). */
  private static final double[] ARCTANGENT =
      IntStream.range(0, 18).mapToDouble(i -> (i % 2 == 0 ? -1.0 : 1.0) / (35 - 2 * i)).toArray();

  /** Terms of the series of sine and cosine that reach rounding at π/2. */
  private static final int TURN_TERMS = 10;

  @Override
  public void nearest(
      Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback) {
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      DoubleVector ownRe = load(poles[own].re, i);
      DoubleVector ownIm = load(poles[own].im, i);
      DoubleVector best = all(-2);
      DoubleVector bestRe = ownRe;
      DoubleVector bestIm = ownIm;
      DoubleVector radius = best;
      for (int other = 0; other < poles.length - 1; other++) {
        int k = other < own ? other : other + 1;
        ComplexRow pole = poles[k];
        DoubleVector re = load(pole.re, i);
        DoubleVector im = load(pole.im, i);
        DoubleVector cosine = re.fma(ownRe, im.mul(ownIm));
        VectorMask<Double> nearer = cosine.compare(GT, best);
        best = best.blend(cosine, nearer);
        bestRe = bestRe.blend(re, nearer);
        bestIm = bestIm.blend(im, nearer);
        radius = radius.blend(all(tuning.fallbackRadius(own, k)), nearer);
      }
      bestRe.intoArray(nearest.re, i);
      bestIm.intoArray(nearest.im, i);
      radius.intoArray(fallback, i);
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
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector otherRe = load(other.re, i);
      DoubleVector otherIm = load(other.im, i);
      DoubleVector ownRe = load(own.re, i);
      DoubleVector ownIm = load(own.im, i);
      DoubleVector cosine = otherRe.fma(ownRe, otherIm.mul(ownIm));
      DoubleVector radius =
          all(tuning.gamma()).blend(load(fallback, i), cosine.compare(GT, all(closest)));
      DoubleVector zeroRe = radius.mul(otherRe);
      DoubleVector zeroIm = radius.mul(otherIm);
      DoubleVector gainRe = all(1).sub(radius.mul(cosine));
      DoubleVector gainIm = zeroIm.mul(ownRe).sub(zeroRe.mul(ownIm));
      DoubleVector scale = all(1).div(gainRe.fma(gainRe, gainIm.mul(gainIm)));
      gainRe = gainRe.mul(scale);
      gainIm = gainIm.mul(scale);
      for (int row = 0; row < rows; row++) {
        int at = i + row * lanes;
        DoubleVector olderRe = load(taps.re, at + lanes);
        DoubleVector olderIm = load(taps.im, at + lanes);
        DoubleVector re = zeroIm.fma(olderIm, load(taps.re, at)).sub(zeroRe.mul(olderRe));
        DoubleVector im = load(taps.im, at).sub(zeroRe.fma(olderIm, zeroIm.mul(olderRe)));
        gainRe.mul(re).sub(gainIm.mul(im)).intoArray(taps.re, at);
        gainRe.fma(im, gainIm.mul(re)).intoArray(taps.im, at);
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
    // In one method, the two halves exceed what C2 inlines, and vectors are boxed.
    filter(tuning, pole, state, input, inputRow, out, outRow);
    updateLagProduct(tuning, pole, state, input, inputRow);
  }

  private static void filter(
      Tuning tuning,
      ComplexRow pole,
      Resonator state,
      ComplexRow input,
      int inputRow,
      ComplexRow out,
      int outRow) {
    int lanes = tuning.lanes();
    ComplexRow y = state.output;
    DoubleVector zero = all(0);
    DoubleVector missing = all(Double.NaN);
    DoubleVector width = all(1 - tuning.beta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector inRe = load(input.re, inputRow * lanes + i);
      DoubleVector inIm = load(input.im, inputRow * lanes + i);
      VectorMask<Double> present = inRe.fma(inRe, inIm.mul(inIm)).compare(LT, all(LOUDEST));
      DoubleVector poleRe = load(pole.re, i);
      DoubleVector poleIm = load(pole.im, i);
      DoubleVector lastRe = load(y.re, i);
      DoubleVector lastIm = load(y.im, i);
      lastRe.intoArray(state.previous.re, i);
      lastIm.intoArray(state.previous.im, i);
      DoubleVector re = poleRe.mul(lastRe).sub(poleIm.mul(lastIm));
      DoubleVector im = poleRe.fma(lastIm, poleIm.mul(lastRe));
      DoubleVector stepRe = zero.blend(inRe.sub(re).mul(width), present);
      DoubleVector stepIm = zero.blend(inIm.sub(im).mul(width), present);
      stepRe.fma(stepRe, stepIm.mul(stepIm)).intoArray(state.surprise, i);
      VectorMask<Double> audible =
          lastRe.fma(lastRe, lastIm.mul(lastIm)).compare(GE, all(QUIETEST * QUIETEST));
      re = zero.blend(re, audible).add(stepRe);
      im = zero.blend(im, audible).add(stepIm);
      re.intoArray(y.re, i);
      im.intoArray(y.im, i);
      missing.blend(re, present).intoArray(out.re, outRow * lanes + i);
      missing.blend(im, present).intoArray(out.im, outRow * lanes + i);
    }
  }

  private static void updateLagProduct(
      Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow) {
    int lanes = tuning.lanes();
    ComplexRow q = state.lagProduct;
    DoubleVector zero = all(0);
    DoubleVector delta = all(tuning.delta());
    DoubleVector rate = all(1 - tuning.delta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector inRe = load(input.re, inputRow * lanes + i);
      DoubleVector inIm = load(input.im, inputRow * lanes + i);
      DoubleVector power = inRe.fma(inRe, inIm.mul(inIm));
      VectorMask<Double> heard =
          power.compare(GT, all(QUIETEST)).and(power.compare(LT, all(LOUDEST)));
      DoubleVector oldRe = load(q.re, i);
      DoubleVector oldIm = load(q.im, i);
      DoubleVector prior = zero.blend(power, oldRe.abs().add(oldIm.abs()).compare(EQ, zero));
      DoubleVector keptRe = load(pole.re, i).fma(prior, oldRe).mul(delta);
      DoubleVector keptIm = load(pole.im, i).fma(prior, oldIm).mul(delta);
      DoubleVector re = load(state.output.re, i);
      DoubleVector im = load(state.output.im, i);
      DoubleVector lastRe = load(state.previous.re, i);
      DoubleVector lastIm = load(state.previous.im, i);
      oldRe.blend(re.fma(lastRe, im.mul(lastIm)).fma(rate, keptRe), heard).intoArray(q.re, i);
      oldIm.blend(im.mul(lastRe).sub(re.mul(lastIm)).fma(rate, keptIm), heard).intoArray(q.im, i);
      all(-1).blend(load(state.surprise, i), heard).intoArray(state.surprise, i);
    }
  }

  @Override
  public void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row) {
    int lanes = tuning.lanes();
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector re = load(state.lagProduct.re, i);
      DoubleVector im = load(state.lagProduct.im, i);
      DoubleVector norm = re.fma(re, im.mul(im));
      VectorMask<Double> usable =
          norm.compare(GE, all(Double.MIN_NORMAL)).and(norm.compare(LE, all(Double.MAX_VALUE)));
      DoubleVector scale = all(1).div(norm.sqrt());
      re = load(pole.re, i).blend(re.mul(scale), usable);
      im = load(pole.im, i).blend(im.mul(scale), usable);
      re.intoArray(pole.re, i);
      im.intoArray(pole.im, i);
      re.intoArray(trail.re, row * lanes + i);
      im.intoArray(trail.im, row * lanes + i);
    }
  }

  @Override
  public void poll(
      Tuning tuning,
      Resonator state,
      ComplexRow pole,
      ComplexRow offsets,
      double[] weights,
      int row) {
    int shift = row * tuning.lanes();
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      DoubleVector surprise = load(state.surprise, i);
      VectorMask<Double> heard = surprise.compare(GE, all(0));
      DoubleVector rate = all(0).blend(all(1 - tuning.delta()), heard);
      DoubleVector re = load(state.output.re, i);
      DoubleVector im = load(state.output.im, i);
      DoubleVector power = load(state.power, i);
      DoubleVector cost = load(state.cost, i);
      power = re.fma(re, im.mul(im)).sub(power).fma(rate, power);
      cost = surprise.sub(cost).fma(rate, cost);
      power.intoArray(state.power, i);
      cost.intoArray(state.cost, i);
      DoubleVector weight = power.div(power.fma(all(LEAST_COST_SHARE), cost));
      all(0).blend(weight, heard).intoArray(weights, shift + i);
      re = load(state.lagProduct.re, i);
      im = load(state.lagProduct.im, i);
      DoubleVector poleRe = load(pole.re, i);
      DoubleVector poleIm = load(pole.im, i);
      re.fma(poleRe, im.mul(poleIm)).intoArray(offsets.re, shift + i);
      im.mul(poleRe).sub(re.mul(poleIm)).intoArray(offsets.im, shift + i);
    }
  }

  @Override
  public void turn(
      Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole) {
    int lanes = tuning.lanes();
    DoubleVector zero = all(0);
    DoubleVector one = all(1);
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector sum = zero;
      DoubleVector total = zero;
      for (int m = 0; m < channels; m++) {
        DoubleVector weight = load(weights, i + m * lanes);
        DoubleVector term = weight.mul(load(angles, i + m * lanes));
        VectorMask<Double> defined = term.compare(EQ, term);
        sum = sum.add(zero.blend(term, defined));
        total = total.add(zero.blend(weight, defined));
      }
      DoubleVector half = zero.blend(sum.div(total.add(total)), total.compare(GT, zero));
      DoubleVector square = half.mul(half);
      DoubleVector cosine = one;
      DoubleVector sine = one;
      for (int k = 2 * TURN_TERMS; k > 0; k -= 2) {
        cosine = square.mul(all(-1.0 / (k * (k - 1)))).fma(cosine, one);
        sine = square.mul(all(-1.0 / (k * (k + 1)))).fma(sine, one);
      }
      sine = sine.mul(half);
      DoubleVector turnRe = cosine.mul(cosine).sub(sine.mul(sine));
      DoubleVector turnIm = cosine.add(cosine).mul(sine);
      DoubleVector poleRe = load(pole.re, i);
      DoubleVector poleIm = load(pole.im, i);
      DoubleVector re = poleRe.mul(turnRe).sub(poleIm.mul(turnIm));
      DoubleVector im = poleRe.fma(turnIm, poleIm.mul(turnRe));
      DoubleVector scale = re.fma(re, im.mul(im)).fma(all(-0.5), all(1.5));
      re.mul(scale).intoArray(pole.re, i);
      im.mul(scale).intoArray(pole.im, i);
    }
  }

  /** Folds the angle to within π/8 of 0 or π/4, with one division, and sums a series. */
  @Override
  public void argument(ComplexRow values, double scale, double[] out, int from, int count) {
    int i = from;
    for (; i <= from + count - WIDTH; i += WIDTH) {
      DoubleVector re = load(values.re, i);
      DoubleVector im = load(values.im, i);
      VectorMask<Double> steep = im.abs().compare(GT, re.abs());
      DoubleVector small = im.abs().blend(re.abs(), steep);
      DoubleVector large = re.abs().blend(im.abs(), steep);
      VectorMask<Double> diagonal = small.compare(GT, large.mul(all(TAN_EIGHTH_PI)));
      DoubleVector t =
          small.blend(small.sub(large), diagonal).div(large.blend(small.add(large), diagonal));
      DoubleVector square = t.mul(t);
      DoubleVector fourth = square.mul(square);
      DoubleVector odd = all(ARCTANGENT[0]);
      DoubleVector even = all(ARCTANGENT[1]);
      for (int k = 2; k < 18; k += 2) {
        odd = odd.fma(fourth, all(ARCTANGENT[k]));
        even = even.fma(fourth, all(ARCTANGENT[k + 1]));
      }
      DoubleVector angle = odd.fma(square, even).fma(t, all(0).blend(all(Math.PI / 4), diagonal));
      angle = angle.blend(all(Math.PI / 2).sub(angle), steep);
      angle = angle.blend(all(Math.PI).sub(angle), re.compare(LT, all(0)));
      angle.mul(all(scale).blend(all(-scale), im.compare(LT, all(0)))).intoArray(out, i);
    }
    for (; i < from + count; i++) {
      out[i] = scale * ScalarOscillatorKernels.argument(values.re[i], values.im[i]);
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }
}
