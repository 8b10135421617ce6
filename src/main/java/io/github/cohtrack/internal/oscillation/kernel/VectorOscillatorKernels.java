package io.github.cohtrack.internal.oscillation.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import io.github.cohtrack.internal.simd.ComplexRow;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * One sample's update is a long chain of dependent operations. The state therefore lives in memory,
 * and each step loops over several vectors of trials, whose chains the CPU overlaps.
 */
final class VectorOscillatorKernels implements OscillatorKernels {

  /** So many terms of the series of sine and cosine are exact to rounding, up to π/2. */
  private static final int TURN_TERMS = 10;

  @Override
  public void nearest(
      Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback) {
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      DoubleVector ownRe = fromArray(DOUBLES, poles[own].re(), i);
      DoubleVector ownIm = fromArray(DOUBLES, poles[own].im(), i);
      DoubleVector best = broadcast(DOUBLES, -2);
      DoubleVector bestRe = ownRe;
      DoubleVector bestIm = ownIm;
      DoubleVector radius = best;
      for (int other = 0; other < poles.length - 1; other++) {
        int k = other < own ? other : other + 1;
        ComplexRow pole = poles[k];
        DoubleVector re = fromArray(DOUBLES, pole.re(), i);
        DoubleVector im = fromArray(DOUBLES, pole.im(), i);
        DoubleVector cosine = re.fma(ownRe, im.mul(ownIm));
        VectorMask<Double> nearer = cosine.compare(GT, best);
        best = best.blend(cosine, nearer);
        bestRe = bestRe.blend(re, nearer);
        bestIm = bestIm.blend(im, nearer);
        radius = radius.blend(broadcast(DOUBLES, tuning.fallbackRadius(own, k)), nearer);
      }
      bestRe.intoArray(nearest.re(), i);
      bestIm.intoArray(nearest.im(), i);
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
      DoubleVector otherRe = fromArray(DOUBLES, other.re(), i);
      DoubleVector otherIm = fromArray(DOUBLES, other.im(), i);
      DoubleVector ownRe = fromArray(DOUBLES, own.re(), i);
      DoubleVector ownIm = fromArray(DOUBLES, own.im(), i);
      DoubleVector cosine = otherRe.fma(ownRe, otherIm.mul(ownIm));
      DoubleVector radius =
          broadcast(DOUBLES, tuning.gamma())
              .blend(
                  fromArray(DOUBLES, fallback, i), cosine.compare(GT, broadcast(DOUBLES, closest)));
      DoubleVector zeroRe = radius.mul(otherRe);
      DoubleVector zeroIm = radius.mul(otherIm);
      DoubleVector gainRe = broadcast(DOUBLES, 1).sub(radius.mul(cosine));
      DoubleVector gainIm = zeroIm.mul(ownRe).sub(zeroRe.mul(ownIm));
      DoubleVector scale = broadcast(DOUBLES, 1).div(gainRe.fma(gainRe, gainIm.mul(gainIm)));
      gainRe = gainRe.mul(scale);
      gainIm = gainIm.mul(scale);
      for (int row = 0; row < rows; row++) {
        int at = i + row * lanes;
        DoubleVector olderRe = fromArray(DOUBLES, taps.re(), at + lanes);
        DoubleVector olderIm = fromArray(DOUBLES, taps.im(), at + lanes);
        DoubleVector re =
            zeroIm.fma(olderIm, fromArray(DOUBLES, taps.re(), at)).sub(zeroRe.mul(olderRe));
        DoubleVector im =
            fromArray(DOUBLES, taps.im(), at).sub(zeroRe.fma(olderIm, zeroIm.mul(olderRe)));
        gainRe.mul(re).sub(gainIm.mul(im)).intoArray(taps.re(), at);
        gainRe.fma(im, gainIm.mul(re)).intoArray(taps.im(), at);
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
    DoubleVector zero = broadcast(DOUBLES, 0);
    DoubleVector missing = broadcast(DOUBLES, Double.NaN);
    DoubleVector width = broadcast(DOUBLES, 1 - tuning.beta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector inRe = fromArray(DOUBLES, input.re(), inputRow * lanes + i);
      DoubleVector inIm = fromArray(DOUBLES, input.im(), inputRow * lanes + i);
      VectorMask<Double> present =
          inRe.fma(inRe, inIm.mul(inIm)).compare(LT, broadcast(DOUBLES, LOUDEST));
      DoubleVector poleRe = fromArray(DOUBLES, pole.re(), i);
      DoubleVector poleIm = fromArray(DOUBLES, pole.im(), i);
      DoubleVector lastRe = fromArray(DOUBLES, y.re(), i);
      DoubleVector lastIm = fromArray(DOUBLES, y.im(), i);
      lastRe.intoArray(state.previous.re(), i);
      lastIm.intoArray(state.previous.im(), i);
      DoubleVector re = poleRe.mul(lastRe).sub(poleIm.mul(lastIm));
      DoubleVector im = poleRe.fma(lastIm, poleIm.mul(lastRe));
      DoubleVector stepRe = zero.blend(inRe.sub(re).mul(width), present);
      DoubleVector stepIm = zero.blend(inIm.sub(im).mul(width), present);
      stepRe.fma(stepRe, stepIm.mul(stepIm)).intoArray(state.predictionError, i);
      VectorMask<Double> audible =
          lastRe
              .fma(lastRe, lastIm.mul(lastIm))
              .compare(GE, broadcast(DOUBLES, QUIETEST * QUIETEST));
      re = zero.blend(re, audible).add(stepRe);
      im = zero.blend(im, audible).add(stepIm);
      re.intoArray(y.re(), i);
      im.intoArray(y.im(), i);
      missing.blend(re, present).intoArray(out.re(), outRow * lanes + i);
      missing.blend(im, present).intoArray(out.im(), outRow * lanes + i);
    }
  }

  private static void updateLagProduct(
      Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow) {
    int lanes = tuning.lanes();
    ComplexRow q = state.lagProduct;
    DoubleVector zero = broadcast(DOUBLES, 0);
    DoubleVector delta = broadcast(DOUBLES, tuning.delta());
    DoubleVector rate = broadcast(DOUBLES, 1 - tuning.delta());
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector inRe = fromArray(DOUBLES, input.re(), inputRow * lanes + i);
      DoubleVector inIm = fromArray(DOUBLES, input.im(), inputRow * lanes + i);
      DoubleVector power = inRe.fma(inRe, inIm.mul(inIm));
      VectorMask<Double> heard =
          power
              .compare(GT, broadcast(DOUBLES, QUIETEST))
              .and(power.compare(LT, broadcast(DOUBLES, LOUDEST)));
      DoubleVector oldRe = fromArray(DOUBLES, q.re(), i);
      DoubleVector oldIm = fromArray(DOUBLES, q.im(), i);
      DoubleVector prior = zero.blend(power, oldRe.abs().add(oldIm.abs()).compare(EQ, zero));
      DoubleVector keptRe = fromArray(DOUBLES, pole.re(), i).fma(prior, oldRe).mul(delta);
      DoubleVector keptIm = fromArray(DOUBLES, pole.im(), i).fma(prior, oldIm).mul(delta);
      DoubleVector re = fromArray(DOUBLES, state.output.re(), i);
      DoubleVector im = fromArray(DOUBLES, state.output.im(), i);
      DoubleVector lastRe = fromArray(DOUBLES, state.previous.re(), i);
      DoubleVector lastIm = fromArray(DOUBLES, state.previous.im(), i);
      oldRe.blend(re.fma(lastRe, im.mul(lastIm)).fma(rate, keptRe), heard).intoArray(q.re(), i);
      oldIm.blend(im.mul(lastRe).sub(re.mul(lastIm)).fma(rate, keptIm), heard).intoArray(q.im(), i);
      broadcast(DOUBLES, -1)
          .blend(fromArray(DOUBLES, state.predictionError, i), heard)
          .intoArray(state.predictionError, i);
    }
  }

  @Override
  public void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row) {
    int lanes = tuning.lanes();
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector re = fromArray(DOUBLES, state.lagProduct.re(), i);
      DoubleVector im = fromArray(DOUBLES, state.lagProduct.im(), i);
      DoubleVector norm = re.fma(re, im.mul(im));
      VectorMask<Double> usable =
          norm.compare(GE, broadcast(DOUBLES, Double.MIN_NORMAL))
              .and(norm.compare(LE, broadcast(DOUBLES, Double.MAX_VALUE)));
      DoubleVector scale = broadcast(DOUBLES, 1).div(norm.sqrt());
      re = fromArray(DOUBLES, pole.re(), i).blend(re.mul(scale), usable);
      im = fromArray(DOUBLES, pole.im(), i).blend(im.mul(scale), usable);
      re.intoArray(pole.re(), i);
      im.intoArray(pole.im(), i);
      re.intoArray(trail.re(), row * lanes + i);
      im.intoArray(trail.im(), row * lanes + i);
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
    for (int i = PAD; i < PAD + tuning.lanes(); i += WIDTH) {
      DoubleVector predictionError = fromArray(DOUBLES, state.predictionError, i);
      VectorMask<Double> heard = predictionError.compare(GE, broadcast(DOUBLES, 0));
      DoubleVector rate =
          broadcast(DOUBLES, 0).blend(broadcast(DOUBLES, 1 - tuning.delta()), heard);
      DoubleVector re = fromArray(DOUBLES, state.output.re(), i);
      DoubleVector im = fromArray(DOUBLES, state.output.im(), i);
      DoubleVector power = fromArray(DOUBLES, state.power, i);
      DoubleVector cost = fromArray(DOUBLES, state.cost, i);
      power = re.fma(re, im.mul(im)).sub(power).fma(rate, power);
      cost = predictionError.sub(cost).fma(rate, cost);
      power.intoArray(state.power, i);
      cost.intoArray(state.cost, i);
      DoubleVector weight = power.div(power.fma(broadcast(DOUBLES, LEAST_COST_SHARE), cost));
      broadcast(DOUBLES, 0).blend(weight, heard).intoArray(weights, shift + i);
      re = fromArray(DOUBLES, state.lagProduct.re(), i);
      im = fromArray(DOUBLES, state.lagProduct.im(), i);
      DoubleVector poleRe = fromArray(DOUBLES, pole.re(), i);
      DoubleVector poleIm = fromArray(DOUBLES, pole.im(), i);
      re.fma(poleRe, im.mul(poleIm)).intoArray(offsets.re(), shift + i);
      im.mul(poleRe).sub(re.mul(poleIm)).intoArray(offsets.im(), shift + i);
    }
  }

  @Override
  public void turn(
      Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole) {
    int lanes = tuning.lanes();
    DoubleVector zero = broadcast(DOUBLES, 0);
    DoubleVector one = broadcast(DOUBLES, 1);
    for (int i = PAD; i < PAD + lanes; i += WIDTH) {
      DoubleVector sum = zero;
      DoubleVector total = zero;
      for (int m = 0; m < channels; m++) {
        DoubleVector weight = fromArray(DOUBLES, weights, i + m * lanes);
        DoubleVector term = weight.mul(fromArray(DOUBLES, angles, i + m * lanes));
        VectorMask<Double> defined = term.compare(EQ, term);
        sum = sum.add(zero.blend(term, defined));
        total = total.add(zero.blend(weight, defined));
      }
      DoubleVector half = zero.blend(sum.div(total.add(total)), total.compare(GT, zero));
      DoubleVector square = half.mul(half);
      DoubleVector cosine = one;
      DoubleVector sine = one;
      for (int k = 2 * TURN_TERMS; k > 0; k -= 2) {
        cosine = square.mul(broadcast(DOUBLES, -1.0 / (k * (k - 1)))).fma(cosine, one);
        sine = square.mul(broadcast(DOUBLES, -1.0 / (k * (k + 1)))).fma(sine, one);
      }
      sine = sine.mul(half);
      DoubleVector turnRe = cosine.mul(cosine).sub(sine.mul(sine));
      DoubleVector turnIm = cosine.add(cosine).mul(sine);
      DoubleVector poleRe = fromArray(DOUBLES, pole.re(), i);
      DoubleVector poleIm = fromArray(DOUBLES, pole.im(), i);
      DoubleVector re = poleRe.mul(turnRe).sub(poleIm.mul(turnIm));
      DoubleVector im = poleRe.fma(turnIm, poleIm.mul(turnRe));
      DoubleVector scale =
          re.fma(re, im.mul(im)).fma(broadcast(DOUBLES, -0.5), broadcast(DOUBLES, 1.5));
      re.mul(scale).intoArray(pole.re(), i);
      im.mul(scale).intoArray(pole.im(), i);
    }
  }
}
