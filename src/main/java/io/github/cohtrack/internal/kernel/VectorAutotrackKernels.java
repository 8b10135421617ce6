package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** Neighbouring frequencies share a vector, so the recursions in time need no shuffles. */
final class VectorAutotrackKernels implements AutotrackKernels {
  @Override
  public void mix(
      double[] out,
      int outAt,
      double wa,
      double[] a,
      int aAt,
      double wb,
      double[] b,
      int bAt,
      int count) {
    for (int i = 0; i < count; i += WIDTH) {
      load(a, aAt + i).fma(all(wa), load(b, bAt + i).mul(wb)).intoArray(out, outAt + i);
    }
  }

  @Override
  public void update(
      double[] row,
      int at,
      double own,
      double[] by,
      int byAt,
      double other,
      double constant,
      int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector added = load(by, byAt + i).fma(all(other), all(constant));
      load(row, at + i).fma(all(own), added).intoArray(row, at + i);
    }
  }

  @Override
  public void spread(double[] out, int outAt, double[] in, int inAt, int step, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector sides = load(in, inAt + i - step).add(load(in, inAt + i + step));
      load(in, inAt + i).fma(all(0.5), sides.mul(0.25)).intoArray(out, outAt + i);
    }
  }

  @Override
  public void recur(
      double[] out,
      int outAt,
      double[] in,
      int inAt,
      double[] state,
      double decay,
      double hump,
      int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector plain = load(state, PAD + i);
      DoubleVector ramped = load(state, PAD + count + i);
      DoubleVector next = plain.add(load(in, inAt + i)).mul(decay);
      ramped.fma(all(hump), plain).intoArray(out, outAt + i);
      next.intoArray(state, PAD + i);
      ramped.fma(all(decay), next).intoArray(state, PAD + count + i);
    }
  }

  @Override
  public void rotate(
      double[] out,
      int outAt,
      double[] in,
      int inAt,
      double[] by,
      int byAt,
      double sign,
      int width) {
    for (int i = 0; i < width; i += WIDTH) {
      DoubleVector re = load(in, inAt + i);
      DoubleVector im = load(in, inAt + width + i);
      DoubleVector cos = load(by, byAt + i);
      DoubleVector sin = load(by, byAt + width + i).mul(sign);
      re.mul(cos).sub(im.mul(sin)).intoArray(out, outAt + i);
      re.mul(sin).add(im.mul(cos)).intoArray(out, outAt + width + i);
    }
  }

  @Override
  public void direction(double[] out, int outAt, double[] in, int width) {
    for (int i = 0; i < width; i += WIDTH) {
      DoubleVector re = load(in, PAD + i).add(NO_POWER);
      DoubleVector im = load(in, PAD + width + i);
      DoubleVector scale = all(1).div(re.fma(re, im.mul(im)).sqrt());
      re.mul(scale).intoArray(out, outAt + i);
      im.mul(scale).intoArray(out, outAt + width + i);
    }
  }

  @Override
  public void amplify(double[] matrices, int at, double[] gains, int width) {
    for (int i = 0; i < width; i += WIDTH) {
      DoubleVector x = load(gains, PAD + i);
      DoubleVector y = load(gains, PAD + width + i);
      int cell = at + i;
      load(matrices, cell).mul(x.mul(x)).intoArray(matrices, cell);
      load(matrices, cell + width).mul(y.mul(y)).intoArray(matrices, cell + width);
      load(matrices, cell + 2 * width).mul(x.mul(y)).intoArray(matrices, cell + 2 * width);
      load(matrices, cell + 3 * width).mul(x.mul(y)).intoArray(matrices, cell + 3 * width);
    }
  }

  @Override
  public void score(
      double[] errors,
      int errorsAt,
      double[] others,
      double[] cells,
      int at,
      double base,
      double prior,
      int width) {
    for (int i = 0; i < width; i += WIDTH) {
      DoubleVector power = load(others, PAD + i).add(load(others, PAD + width + i));
      DoubleVector scale = all(2).div(power.add(2 * prior));
      DoubleVector re = load(others, PAD + 2 * width + i).mul(scale);
      DoubleVector im = load(others, PAD + 3 * width + i).mul(scale);
      int cell = at + i;
      DoubleVector own = load(cells, cell).add(load(cells, cell + width)).mul(0.5);
      DoubleVector met =
          re.fma(load(cells, cell + 2 * width), im.mul(load(cells, cell + 3 * width)));
      DoubleVector sum = met.fma(all(-2), load(errors, errorsAt + i));
      re.fma(re, im.fma(im, all(base))).fma(own, sum).intoArray(errors, errorsAt + i);
    }
  }

  @Override
  public void estimate(
      double[] out,
      int outAt,
      double[] others,
      double[] own,
      int at,
      double segments,
      double[] bins,
      double scale,
      int width) {
    for (int i = 0; i < width; i += WIDTH) {
      int cell = at + i;
      DoubleVector xx = load(others, PAD + i).add(load(own, cell));
      DoubleVector yy = load(others, PAD + width + i).add(load(own, cell + width));
      DoubleVector re = load(others, PAD + 2 * width + i).add(load(own, cell + 2 * width));
      DoubleVector im = load(others, PAD + 3 * width + i).add(load(own, cell + 3 * width));
      DoubleVector raw = re.fma(re, im.mul(im)).div(xx.fma(yy, all(NO_POWER)));
      DoubleVector rest = all(1).sub(raw);
      DoubleVector freedom = load(bins, PAD + i).fma(all(segments), all(-1));
      raw.sub(rest.mul(rest).div(freedom)).intoArray(out, outAt + i);
      re.mul(scale).intoArray(out, outAt + width + i);
      im.mul(scale).intoArray(out, outAt + 2 * width + i);
    }
  }

  @Override
  public void distance(double[] out, double[] a, int aAt, double[] b, int bAt, int width) {
    for (int i = 0; i < width; i += WIDTH) {
      load(a, aAt + i).sub(load(b, bAt + i)).abs().neg().intoArray(out, PAD + i);
    }
  }

  @Override
  public void admit(
      double[] tally, int tallyAt, double[] candidate, int at, double[] ratio, int width) {
    for (int i = 0; i < width; i += WIDTH) {
      DoubleVector highest = load(tally, tallyAt + i);
      DoubleVector own = load(candidate, at + i);
      DoubleVector lesser = load(ratio, PAD + i);
      VectorMask<Double> leads = own.compare(GT, highest);
      DoubleVector weight = lesser.blend(all(1), leads);
      DoubleVector total =
          load(tally, tallyAt + width + i).fma(all(1).blend(lesser, leads), weight);
      highest.blend(own, leads).intoArray(tally, tallyAt + i);
      total.intoArray(tally, tallyAt + width + i);
      weight.div(total).intoArray(candidate, at + i);
    }
  }

  @Override
  public void blend(
      double[] blend,
      int blendAt,
      double[] values,
      int valuesAt,
      double[] shares,
      int sharesAt,
      int planes,
      int width) {
    for (int plane = 0; plane < planes * width; plane += width) {
      for (int i = 0; i < width; i += WIDTH) {
        DoubleVector old = load(blend, blendAt + plane + i);
        load(values, valuesAt + plane + i)
            .sub(old)
            .fma(load(shares, sharesAt + i), old)
            .intoArray(blend, blendAt + plane + i);
      }
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }
}
