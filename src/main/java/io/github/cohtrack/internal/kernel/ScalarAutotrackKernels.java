package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;

final class ScalarAutotrackKernels implements AutotrackKernels {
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
    for (int i = 0; i < count; i++) {
      out[outAt + i] = wa * a[aAt + i] + wb * b[bAt + i];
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
    for (int i = 0; i < count; i++) {
      row[at + i] = own * row[at + i] + (other * by[byAt + i] + constant);
    }
  }

  @Override
  public void spread(double[] out, int outAt, double[] in, int inAt, int step, int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = 0.5 * in[inAt + i] + 0.25 * (in[inAt + i - step] + in[inAt + i + step]);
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
    for (int i = 0; i < count; i++) {
      double plain = state[PAD + i];
      double ramped = state[PAD + count + i];
      double next = (plain + in[inAt + i]) * decay;
      out[outAt + i] = plain + hump * ramped;
      state[PAD + i] = next;
      state[PAD + count + i] = next + decay * ramped;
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
    for (int i = 0; i < width; i++) {
      double re = in[inAt + i];
      double im = in[inAt + width + i];
      double cos = by[byAt + i];
      double sin = sign * by[byAt + width + i];
      out[outAt + i] = re * cos - im * sin;
      out[outAt + width + i] = re * sin + im * cos;
    }
  }

  @Override
  public void direction(double[] out, int outAt, double[] in, int width) {
    for (int i = 0; i < width; i++) {
      double re = in[PAD + i] + NO_POWER;
      double im = in[PAD + width + i];
      double scale = 1 / Math.sqrt(re * re + im * im);
      out[outAt + i] = re * scale;
      out[outAt + width + i] = im * scale;
    }
  }

  @Override
  public void amplify(double[] matrices, int at, double[] gains, int width) {
    for (int i = 0; i < width; i++) {
      double x = gains[PAD + i];
      double y = gains[PAD + width + i];
      matrices[at + i] *= x * x;
      matrices[at + width + i] *= y * y;
      matrices[at + 2 * width + i] *= x * y;
      matrices[at + 3 * width + i] *= x * y;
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
    for (int i = 0; i < width; i++) {
      double scale = 2 / (others[PAD + i] + others[PAD + width + i] + 2 * prior);
      double re = others[PAD + 2 * width + i] * scale;
      double im = others[PAD + 3 * width + i] * scale;
      int cell = at + i;
      double own = 0.5 * (cells[cell] + cells[cell + width]);
      double met = re * cells[cell + 2 * width] + im * cells[cell + 3 * width];
      errors[errorsAt + i] += own * (base + re * re + im * im) - 2 * met;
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
    for (int i = 0; i < width; i++) {
      int cell = at + i;
      double xx = others[PAD + i] + own[cell];
      double yy = others[PAD + width + i] + own[cell + width];
      double re = others[PAD + 2 * width + i] + own[cell + 2 * width];
      double im = others[PAD + 3 * width + i] + own[cell + 3 * width];
      double raw = (re * re + im * im) / (xx * yy + NO_POWER);
      out[outAt + i] = raw - (1 - raw) * (1 - raw) / (segments * bins[PAD + i] - 1);
      out[outAt + width + i] = re * scale;
      out[outAt + 2 * width + i] = im * scale;
    }
  }

  @Override
  public void distance(double[] out, double[] a, int aAt, double[] b, int bAt, int width) {
    for (int i = 0; i < width; i++) {
      out[PAD + i] = -Math.abs(a[aAt + i] - b[bAt + i]);
    }
  }

  @Override
  public void admit(
      double[] tally, int tallyAt, double[] candidate, int at, double[] ratio, int width) {
    for (int i = 0; i < width; i++) {
      double total = tally[tallyAt + width + i];
      double weight = ratio[PAD + i];
      if (candidate[at + i] > tally[tallyAt + i]) {
        tally[tallyAt + i] = candidate[at + i];
        total *= weight;
        weight = 1;
      }
      tally[tallyAt + width + i] = total + weight;
      candidate[at + i] = weight / (total + weight);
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
      for (int i = 0; i < width; i++) {
        blend[blendAt + plane + i] +=
            shares[sharesAt + i] * (values[valuesAt + plane + i] - blend[blendAt + plane + i]);
      }
    }
  }
}
