package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.github.cohtrack.internal.simd.ComplexRow;
import jdk.incubator.vector.DoubleVector;

/** The butterflies are written out in full, because C2 boxes vectors that cross a call. */
final class VectorPrimeFactorKernels implements PrimeFactorKernels {
  private static final int POINT = 2 * WIDTH;
  private static final int LINE = 5 * POINT;
  private static final int PLANE = 9 * LINE;

  private static final double ROOT_HALF = 0.7071067811865476;
  private static final double SIN_120 = 0.8660254037844386;
  private static final double COS_40 = 0.766044443118978;
  private static final double SIN_40 = 0.6427876096865394;
  private static final double COS_80 = 0.17364817766693036;
  private static final double SIN_80 = 0.984807753012208;
  private static final double COS_160 = -0.9396926207859084;
  private static final double SIN_160 = 0.3420201433256687;
  private static final double COS_72 = 0.30901699437494745;
  private static final double SIN_72 = 0.9510565162951535;
  private static final double COS_144 = -0.8090169943749475;
  private static final double SIN_144 = 0.5877852522924731;

  @Override
  public void filterAndEights(
      ComplexRow folded, int first, double[] response, double[] work, int workAt) {
    double[] re = folded.re;
    double[] im = folded.im;
    for (int k = 0; k < POINTS / 8; k++) {
      int at = workAt + k * POINT;
      int bin = PAD + first + 16 * k;
      int weights = PAD + 16 * k * WIDTH;
      DoubleVector root = broadcast(DOUBLES, ROOT_HALF);
      DoubleVector minusRoot = broadcast(DOUBLES, -ROOT_HALF);

      DoubleVector low0 = fromArray(DOUBLES, response, weights);
      DoubleVector high0 = fromArray(DOUBLES, response, weights + WIDTH);
      DoubleVector x0Re =
          high0.fma(broadcast(DOUBLES, re[bin + 1]), low0.mul(broadcast(DOUBLES, re[bin])));
      DoubleVector x0Im =
          high0.fma(broadcast(DOUBLES, im[bin + 1]), low0.mul(broadcast(DOUBLES, im[bin])));
      DoubleVector low4 = fromArray(DOUBLES, response, weights + 8 * WIDTH);
      DoubleVector high4 = fromArray(DOUBLES, response, weights + 9 * WIDTH);
      DoubleVector x4Re =
          high4.fma(broadcast(DOUBLES, re[bin + 9]), low4.mul(broadcast(DOUBLES, re[bin + 8])));
      DoubleVector x4Im =
          high4.fma(broadcast(DOUBLES, im[bin + 9]), low4.mul(broadcast(DOUBLES, im[bin + 8])));
      DoubleVector sum0Re = x0Re.add(x4Re);
      DoubleVector sum0Im = x0Im.add(x4Im);
      DoubleVector dif0Re = x0Re.sub(x4Re);
      DoubleVector dif0Im = x0Im.sub(x4Im);

      DoubleVector low1 = fromArray(DOUBLES, response, weights + 2 * WIDTH);
      DoubleVector high1 = fromArray(DOUBLES, response, weights + 3 * WIDTH);
      DoubleVector x1Re =
          high1.fma(broadcast(DOUBLES, re[bin + 3]), low1.mul(broadcast(DOUBLES, re[bin + 2])));
      DoubleVector x1Im =
          high1.fma(broadcast(DOUBLES, im[bin + 3]), low1.mul(broadcast(DOUBLES, im[bin + 2])));
      DoubleVector low5 = fromArray(DOUBLES, response, weights + 10 * WIDTH);
      DoubleVector high5 = fromArray(DOUBLES, response, weights + 11 * WIDTH);
      DoubleVector x5Re =
          high5.fma(broadcast(DOUBLES, re[bin + 11]), low5.mul(broadcast(DOUBLES, re[bin + 10])));
      DoubleVector x5Im =
          high5.fma(broadcast(DOUBLES, im[bin + 11]), low5.mul(broadcast(DOUBLES, im[bin + 10])));
      DoubleVector sum1Re = x1Re.add(x5Re);
      DoubleVector sum1Im = x1Im.add(x5Im);
      DoubleVector dif1Re = x1Re.sub(x5Re);
      DoubleVector dif1Im = x1Im.sub(x5Im);

      DoubleVector low2 = fromArray(DOUBLES, response, weights + 4 * WIDTH);
      DoubleVector high2 = fromArray(DOUBLES, response, weights + 5 * WIDTH);
      DoubleVector x2Re =
          high2.fma(broadcast(DOUBLES, re[bin + 5]), low2.mul(broadcast(DOUBLES, re[bin + 4])));
      DoubleVector x2Im =
          high2.fma(broadcast(DOUBLES, im[bin + 5]), low2.mul(broadcast(DOUBLES, im[bin + 4])));
      DoubleVector low6 = fromArray(DOUBLES, response, weights + 12 * WIDTH);
      DoubleVector high6 = fromArray(DOUBLES, response, weights + 13 * WIDTH);
      DoubleVector x6Re =
          high6.fma(broadcast(DOUBLES, re[bin + 13]), low6.mul(broadcast(DOUBLES, re[bin + 12])));
      DoubleVector x6Im =
          high6.fma(broadcast(DOUBLES, im[bin + 13]), low6.mul(broadcast(DOUBLES, im[bin + 12])));
      DoubleVector sum2Re = x2Re.add(x6Re);
      DoubleVector sum2Im = x2Im.add(x6Im);
      DoubleVector dif2Re = x2Re.sub(x6Re);
      DoubleVector dif2Im = x2Im.sub(x6Im);

      DoubleVector low3 = fromArray(DOUBLES, response, weights + 6 * WIDTH);
      DoubleVector high3 = fromArray(DOUBLES, response, weights + 7 * WIDTH);
      DoubleVector x3Re =
          high3.fma(broadcast(DOUBLES, re[bin + 7]), low3.mul(broadcast(DOUBLES, re[bin + 6])));
      DoubleVector x3Im =
          high3.fma(broadcast(DOUBLES, im[bin + 7]), low3.mul(broadcast(DOUBLES, im[bin + 6])));
      DoubleVector low7 = fromArray(DOUBLES, response, weights + 14 * WIDTH);
      DoubleVector high7 = fromArray(DOUBLES, response, weights + 15 * WIDTH);
      DoubleVector x7Re =
          high7.fma(broadcast(DOUBLES, re[bin + 15]), low7.mul(broadcast(DOUBLES, re[bin + 14])));
      DoubleVector x7Im =
          high7.fma(broadcast(DOUBLES, im[bin + 15]), low7.mul(broadcast(DOUBLES, im[bin + 14])));
      DoubleVector sum3Re = x3Re.add(x7Re);
      DoubleVector sum3Im = x3Im.add(x7Im);
      DoubleVector dif3Re = x3Re.sub(x7Re);
      DoubleVector dif3Im = x3Im.sub(x7Im);

      // The sums give the even outputs.
      DoubleVector aRe = sum0Re.add(sum2Re);
      DoubleVector aIm = sum0Im.add(sum2Im);
      DoubleVector bRe = sum0Re.sub(sum2Re);
      DoubleVector bIm = sum0Im.sub(sum2Im);
      DoubleVector cRe = sum1Re.add(sum3Re);
      DoubleVector cIm = sum1Im.add(sum3Im);
      DoubleVector dRe = sum1Re.sub(sum3Re);
      DoubleVector dIm = sum1Im.sub(sum3Im);
      aRe.add(cRe).intoArray(work, at);
      aIm.add(cIm).intoArray(work, at + WIDTH);
      aRe.sub(cRe).intoArray(work, at + 4 * PLANE);
      aIm.sub(cIm).intoArray(work, at + 4 * PLANE + WIDTH);
      bRe.sub(dIm).intoArray(work, at + 2 * PLANE);
      bIm.add(dRe).intoArray(work, at + 2 * PLANE + WIDTH);
      bRe.add(dIm).intoArray(work, at + 6 * PLANE);
      bIm.sub(dRe).intoArray(work, at + 6 * PLANE + WIDTH);

      // The differences give the odd ones.
      DoubleVector eRe = dif0Re.sub(dif2Im);
      DoubleVector eIm = dif0Im.add(dif2Re);
      DoubleVector fRe = dif0Re.add(dif2Im);
      DoubleVector fIm = dif0Im.sub(dif2Re);
      DoubleVector gRe = dif1Re.sub(dif3Im);
      DoubleVector gIm = dif1Im.add(dif3Re);
      DoubleVector hRe = dif1Re.add(dif3Im);
      DoubleVector hIm = dif1Im.sub(dif3Re);
      DoubleVector gTurnedRe = gRe.sub(gIm);
      DoubleVector gTurnedIm = gRe.add(gIm);
      DoubleVector hTurnedRe = hRe.add(hIm);
      DoubleVector hTurnedIm = hRe.sub(hIm);
      gTurnedRe.fma(root, eRe).intoArray(work, at + PLANE);
      gTurnedIm.fma(root, eIm).intoArray(work, at + PLANE + WIDTH);
      gTurnedRe.fma(minusRoot, eRe).intoArray(work, at + 5 * PLANE);
      gTurnedIm.fma(minusRoot, eIm).intoArray(work, at + 5 * PLANE + WIDTH);
      hTurnedRe.fma(minusRoot, fRe).intoArray(work, at + 3 * PLANE);
      hTurnedIm.fma(root, fIm).intoArray(work, at + 3 * PLANE + WIDTH);
      hTurnedRe.fma(root, fRe).intoArray(work, at + 7 * PLANE);
      hTurnedIm.fma(minusRoot, fIm).intoArray(work, at + 7 * PLANE + WIDTH);
    }
  }

  @Override
  public void eights(double[] work, int workAt) {
    for (int k = 0; k < POINTS / 8; k++) {
      int at = workAt + k * POINT;

      DoubleVector root = broadcast(DOUBLES, ROOT_HALF);
      DoubleVector minusRoot = broadcast(DOUBLES, -ROOT_HALF);
      DoubleVector x0Re = fromArray(DOUBLES, work, at);
      DoubleVector x0Im = fromArray(DOUBLES, work, at + WIDTH);
      DoubleVector x4Re = fromArray(DOUBLES, work, at + 4 * PLANE);
      DoubleVector x4Im = fromArray(DOUBLES, work, at + 4 * PLANE + WIDTH);
      DoubleVector sum0Re = x0Re.add(x4Re);
      DoubleVector sum0Im = x0Im.add(x4Im);
      DoubleVector dif0Re = x0Re.sub(x4Re);
      DoubleVector dif0Im = x0Im.sub(x4Im);
      DoubleVector x1Re = fromArray(DOUBLES, work, at + PLANE);
      DoubleVector x1Im = fromArray(DOUBLES, work, at + PLANE + WIDTH);
      DoubleVector x5Re = fromArray(DOUBLES, work, at + 5 * PLANE);
      DoubleVector x5Im = fromArray(DOUBLES, work, at + 5 * PLANE + WIDTH);
      DoubleVector sum1Re = x1Re.add(x5Re);
      DoubleVector sum1Im = x1Im.add(x5Im);
      DoubleVector dif1Re = x1Re.sub(x5Re);
      DoubleVector dif1Im = x1Im.sub(x5Im);
      DoubleVector x2Re = fromArray(DOUBLES, work, at + 2 * PLANE);
      DoubleVector x2Im = fromArray(DOUBLES, work, at + 2 * PLANE + WIDTH);
      DoubleVector x6Re = fromArray(DOUBLES, work, at + 6 * PLANE);
      DoubleVector x6Im = fromArray(DOUBLES, work, at + 6 * PLANE + WIDTH);
      DoubleVector sum2Re = x2Re.add(x6Re);
      DoubleVector sum2Im = x2Im.add(x6Im);
      DoubleVector dif2Re = x2Re.sub(x6Re);
      DoubleVector dif2Im = x2Im.sub(x6Im);
      DoubleVector x3Re = fromArray(DOUBLES, work, at + 3 * PLANE);
      DoubleVector x3Im = fromArray(DOUBLES, work, at + 3 * PLANE + WIDTH);
      DoubleVector x7Re = fromArray(DOUBLES, work, at + 7 * PLANE);
      DoubleVector x7Im = fromArray(DOUBLES, work, at + 7 * PLANE + WIDTH);
      DoubleVector sum3Re = x3Re.add(x7Re);
      DoubleVector sum3Im = x3Im.add(x7Im);
      DoubleVector dif3Re = x3Re.sub(x7Re);
      DoubleVector dif3Im = x3Im.sub(x7Im);

      // The sums give the even outputs.
      DoubleVector aRe = sum0Re.add(sum2Re);
      DoubleVector aIm = sum0Im.add(sum2Im);
      DoubleVector bRe = sum0Re.sub(sum2Re);
      DoubleVector bIm = sum0Im.sub(sum2Im);
      DoubleVector cRe = sum1Re.add(sum3Re);
      DoubleVector cIm = sum1Im.add(sum3Im);
      DoubleVector dRe = sum1Re.sub(sum3Re);
      DoubleVector dIm = sum1Im.sub(sum3Im);
      aRe.add(cRe).intoArray(work, at);
      aIm.add(cIm).intoArray(work, at + WIDTH);
      aRe.sub(cRe).intoArray(work, at + 4 * PLANE);
      aIm.sub(cIm).intoArray(work, at + 4 * PLANE + WIDTH);
      bRe.sub(dIm).intoArray(work, at + 2 * PLANE);
      bIm.add(dRe).intoArray(work, at + 2 * PLANE + WIDTH);
      bRe.add(dIm).intoArray(work, at + 6 * PLANE);
      bIm.sub(dRe).intoArray(work, at + 6 * PLANE + WIDTH);

      // The differences give the odd ones.
      DoubleVector eRe = dif0Re.sub(dif2Im);
      DoubleVector eIm = dif0Im.add(dif2Re);
      DoubleVector fRe = dif0Re.add(dif2Im);
      DoubleVector fIm = dif0Im.sub(dif2Re);
      DoubleVector gRe = dif1Re.sub(dif3Im);
      DoubleVector gIm = dif1Im.add(dif3Re);
      DoubleVector hRe = dif1Re.add(dif3Im);
      DoubleVector hIm = dif1Im.sub(dif3Re);
      DoubleVector gTurnedRe = gRe.sub(gIm);
      DoubleVector gTurnedIm = gRe.add(gIm);
      DoubleVector hTurnedRe = hRe.add(hIm);
      DoubleVector hTurnedIm = hRe.sub(hIm);
      gTurnedRe.fma(root, eRe).intoArray(work, at + PLANE);
      gTurnedIm.fma(root, eIm).intoArray(work, at + PLANE + WIDTH);
      gTurnedRe.fma(minusRoot, eRe).intoArray(work, at + 5 * PLANE);
      gTurnedIm.fma(minusRoot, eIm).intoArray(work, at + 5 * PLANE + WIDTH);
      hTurnedRe.fma(minusRoot, fRe).intoArray(work, at + 3 * PLANE);
      hTurnedIm.fma(root, fIm).intoArray(work, at + 3 * PLANE + WIDTH);
      hTurnedRe.fma(root, fRe).intoArray(work, at + 7 * PLANE);
      hTurnedIm.fma(minusRoot, fIm).intoArray(work, at + 7 * PLANE + WIDTH);
    }
  }

  @Override
  public void nines(double[] work, int workAt) {
    for (int k = 0; k < 5; k++) {
      int at = workAt + k * POINT;
      DoubleVector minusHalf = broadcast(DOUBLES, -0.5);
      DoubleVector sin120 = broadcast(DOUBLES, SIN_120);
      DoubleVector minusSin120 = broadcast(DOUBLES, -SIN_120);
      DoubleVector cos40 = broadcast(DOUBLES, COS_40);
      DoubleVector sin40 = broadcast(DOUBLES, SIN_40);
      DoubleVector cos80 = broadcast(DOUBLES, COS_80);
      DoubleVector sin80 = broadcast(DOUBLES, SIN_80);
      DoubleVector cos160 = broadcast(DOUBLES, COS_160);
      DoubleVector sin160 = broadcast(DOUBLES, SIN_160);

      // Three transforms of three, on the points that are equal modulo 3.
      DoubleVector x0Re = fromArray(DOUBLES, work, at);
      DoubleVector x0Im = fromArray(DOUBLES, work, at + WIDTH);
      DoubleVector x3Re = fromArray(DOUBLES, work, at + 3 * LINE);
      DoubleVector x3Im = fromArray(DOUBLES, work, at + 3 * LINE + WIDTH);
      DoubleVector x6Re = fromArray(DOUBLES, work, at + 6 * LINE);
      DoubleVector x6Im = fromArray(DOUBLES, work, at + 6 * LINE + WIDTH);
      DoubleVector aSumRe = x3Re.add(x6Re);
      DoubleVector aSumIm = x3Im.add(x6Im);
      DoubleVector aDifRe = x3Re.sub(x6Re);
      DoubleVector aDifIm = x3Im.sub(x6Im);
      DoubleVector aMidRe = aSumRe.fma(minusHalf, x0Re);
      DoubleVector aMidIm = aSumIm.fma(minusHalf, x0Im);
      DoubleVector a0Re = x0Re.add(aSumRe);
      DoubleVector a0Im = x0Im.add(aSumIm);
      DoubleVector a1Re = aDifIm.fma(minusSin120, aMidRe);
      DoubleVector a1Im = aDifRe.fma(sin120, aMidIm);
      DoubleVector a2Re = aDifIm.fma(sin120, aMidRe);
      DoubleVector a2Im = aDifRe.fma(minusSin120, aMidIm);

      DoubleVector x1Re = fromArray(DOUBLES, work, at + LINE);
      DoubleVector x1Im = fromArray(DOUBLES, work, at + LINE + WIDTH);
      DoubleVector x4Re = fromArray(DOUBLES, work, at + 4 * LINE);
      DoubleVector x4Im = fromArray(DOUBLES, work, at + 4 * LINE + WIDTH);
      DoubleVector x7Re = fromArray(DOUBLES, work, at + 7 * LINE);
      DoubleVector x7Im = fromArray(DOUBLES, work, at + 7 * LINE + WIDTH);
      DoubleVector bSumRe = x4Re.add(x7Re);
      DoubleVector bSumIm = x4Im.add(x7Im);
      DoubleVector bDifRe = x4Re.sub(x7Re);
      DoubleVector bDifIm = x4Im.sub(x7Im);
      DoubleVector bMidRe = bSumRe.fma(minusHalf, x1Re);
      DoubleVector bMidIm = bSumIm.fma(minusHalf, x1Im);
      DoubleVector b0Re = x1Re.add(bSumRe);
      DoubleVector b0Im = x1Im.add(bSumIm);
      DoubleVector b1Re = bDifIm.fma(minusSin120, bMidRe);
      DoubleVector b1Im = bDifRe.fma(sin120, bMidIm);
      DoubleVector b2Re = bDifIm.fma(sin120, bMidRe);
      DoubleVector b2Im = bDifRe.fma(minusSin120, bMidIm);

      DoubleVector x2Re = fromArray(DOUBLES, work, at + 2 * LINE);
      DoubleVector x2Im = fromArray(DOUBLES, work, at + 2 * LINE + WIDTH);
      DoubleVector x5Re = fromArray(DOUBLES, work, at + 5 * LINE);
      DoubleVector x5Im = fromArray(DOUBLES, work, at + 5 * LINE + WIDTH);
      DoubleVector x8Re = fromArray(DOUBLES, work, at + 8 * LINE);
      DoubleVector x8Im = fromArray(DOUBLES, work, at + 8 * LINE + WIDTH);
      DoubleVector cSumRe = x5Re.add(x8Re);
      DoubleVector cSumIm = x5Im.add(x8Im);
      DoubleVector cDifRe = x5Re.sub(x8Re);
      DoubleVector cDifIm = x5Im.sub(x8Im);
      DoubleVector cMidRe = cSumRe.fma(minusHalf, x2Re);
      DoubleVector cMidIm = cSumIm.fma(minusHalf, x2Im);
      DoubleVector c0Re = x2Re.add(cSumRe);
      DoubleVector c0Im = x2Im.add(cSumIm);
      DoubleVector c1Re = cDifIm.fma(minusSin120, cMidRe);
      DoubleVector c1Im = cDifRe.fma(sin120, cMidIm);
      DoubleVector c2Re = cDifIm.fma(sin120, cMidRe);
      DoubleVector c2Im = cDifRe.fma(minusSin120, cMidIm);

      // Twiddle factors, and three more transforms across those.
      DoubleVector b1TurnedRe = b1Re.mul(cos40).sub(b1Im.mul(sin40));
      DoubleVector b1TurnedIm = b1Re.fma(sin40, b1Im.mul(cos40));
      DoubleVector b2TurnedRe = b2Re.mul(cos80).sub(b2Im.mul(sin80));
      DoubleVector b2TurnedIm = b2Re.fma(sin80, b2Im.mul(cos80));
      DoubleVector c1TurnedRe = c1Re.mul(cos80).sub(c1Im.mul(sin80));
      DoubleVector c1TurnedIm = c1Re.fma(sin80, c1Im.mul(cos80));
      DoubleVector c2TurnedRe = c2Re.mul(cos160).sub(c2Im.mul(sin160));
      DoubleVector c2TurnedIm = c2Re.fma(sin160, c2Im.mul(cos160));

      DoubleVector dSumRe = b0Re.add(c0Re);
      DoubleVector dSumIm = b0Im.add(c0Im);
      DoubleVector dDifRe = b0Re.sub(c0Re);
      DoubleVector dDifIm = b0Im.sub(c0Im);
      DoubleVector dMidRe = dSumRe.fma(minusHalf, a0Re);
      DoubleVector dMidIm = dSumIm.fma(minusHalf, a0Im);
      a0Re.add(dSumRe).intoArray(work, at);
      a0Im.add(dSumIm).intoArray(work, at + WIDTH);
      dDifIm.fma(minusSin120, dMidRe).intoArray(work, at + 3 * LINE);
      dDifRe.fma(sin120, dMidIm).intoArray(work, at + 3 * LINE + WIDTH);
      dDifIm.fma(sin120, dMidRe).intoArray(work, at + 6 * LINE);
      dDifRe.fma(minusSin120, dMidIm).intoArray(work, at + 6 * LINE + WIDTH);

      DoubleVector eSumRe = b1TurnedRe.add(c1TurnedRe);
      DoubleVector eSumIm = b1TurnedIm.add(c1TurnedIm);
      DoubleVector eDifRe = b1TurnedRe.sub(c1TurnedRe);
      DoubleVector eDifIm = b1TurnedIm.sub(c1TurnedIm);
      DoubleVector eMidRe = eSumRe.fma(minusHalf, a1Re);
      DoubleVector eMidIm = eSumIm.fma(minusHalf, a1Im);
      a1Re.add(eSumRe).intoArray(work, at + LINE);
      a1Im.add(eSumIm).intoArray(work, at + LINE + WIDTH);
      eDifIm.fma(minusSin120, eMidRe).intoArray(work, at + 4 * LINE);
      eDifRe.fma(sin120, eMidIm).intoArray(work, at + 4 * LINE + WIDTH);
      eDifIm.fma(sin120, eMidRe).intoArray(work, at + 7 * LINE);
      eDifRe.fma(minusSin120, eMidIm).intoArray(work, at + 7 * LINE + WIDTH);

      DoubleVector fSumRe = b2TurnedRe.add(c2TurnedRe);
      DoubleVector fSumIm = b2TurnedIm.add(c2TurnedIm);
      DoubleVector fDifRe = b2TurnedRe.sub(c2TurnedRe);
      DoubleVector fDifIm = b2TurnedIm.sub(c2TurnedIm);
      DoubleVector fMidRe = fSumRe.fma(minusHalf, a2Re);
      DoubleVector fMidIm = fSumIm.fma(minusHalf, a2Im);
      a2Re.add(fSumRe).intoArray(work, at + 2 * LINE);
      a2Im.add(fSumIm).intoArray(work, at + 2 * LINE + WIDTH);
      fDifIm.fma(minusSin120, fMidRe).intoArray(work, at + 5 * LINE);
      fDifRe.fma(sin120, fMidIm).intoArray(work, at + 5 * LINE + WIDTH);
      fDifIm.fma(sin120, fMidRe).intoArray(work, at + 8 * LINE);
      fDifRe.fma(minusSin120, fMidIm).intoArray(work, at + 8 * LINE + WIDTH);
    }
  }

  @Override
  public void fives(double[] work, int workAt) {
    for (int k = 0; k < 9; k++) {
      int at = workAt + k * LINE;
      DoubleVector cos72 = broadcast(DOUBLES, COS_72);
      DoubleVector cos144 = broadcast(DOUBLES, COS_144);
      DoubleVector sin72 = broadcast(DOUBLES, SIN_72);
      DoubleVector sin144 = broadcast(DOUBLES, SIN_144);
      DoubleVector minusSin72 = broadcast(DOUBLES, -SIN_72);

      DoubleVector x0Re = fromArray(DOUBLES, work, at);
      DoubleVector x0Im = fromArray(DOUBLES, work, at + WIDTH);
      DoubleVector x1Re = fromArray(DOUBLES, work, at + POINT);
      DoubleVector x1Im = fromArray(DOUBLES, work, at + POINT + WIDTH);
      DoubleVector x2Re = fromArray(DOUBLES, work, at + 2 * POINT);
      DoubleVector x2Im = fromArray(DOUBLES, work, at + 2 * POINT + WIDTH);
      DoubleVector x3Re = fromArray(DOUBLES, work, at + 3 * POINT);
      DoubleVector x3Im = fromArray(DOUBLES, work, at + 3 * POINT + WIDTH);
      DoubleVector x4Re = fromArray(DOUBLES, work, at + 4 * POINT);
      DoubleVector x4Im = fromArray(DOUBLES, work, at + 4 * POINT + WIDTH);
      DoubleVector xSum1Re = x1Re.add(x4Re);
      DoubleVector xSum1Im = x1Im.add(x4Im);
      DoubleVector xDif1Re = x1Re.sub(x4Re);
      DoubleVector xDif1Im = x1Im.sub(x4Im);
      DoubleVector xSum2Re = x2Re.add(x3Re);
      DoubleVector xSum2Im = x2Im.add(x3Im);
      DoubleVector xDif2Re = x2Re.sub(x3Re);
      DoubleVector xDif2Im = x2Im.sub(x3Im);
      DoubleVector xCos1Re = xSum2Re.fma(cos144, xSum1Re.fma(cos72, x0Re));
      DoubleVector xCos1Im = xSum2Im.fma(cos144, xSum1Im.fma(cos72, x0Im));
      DoubleVector xCos2Re = xSum2Re.fma(cos72, xSum1Re.fma(cos144, x0Re));
      DoubleVector xCos2Im = xSum2Im.fma(cos72, xSum1Im.fma(cos144, x0Im));
      DoubleVector xSin1Re = xDif2Re.fma(sin144, xDif1Re.mul(sin72));
      DoubleVector xSin1Im = xDif2Im.fma(sin144, xDif1Im.mul(sin72));
      DoubleVector xSin2Re = xDif2Re.fma(minusSin72, xDif1Re.mul(sin144));
      DoubleVector xSin2Im = xDif2Im.fma(minusSin72, xDif1Im.mul(sin144));
      x0Re.add(xSum1Re).add(xSum2Re).intoArray(work, at);
      x0Im.add(xSum1Im).add(xSum2Im).intoArray(work, at + WIDTH);
      xCos1Re.sub(xSin1Im).intoArray(work, at + POINT);
      xCos1Im.add(xSin1Re).intoArray(work, at + POINT + WIDTH);
      xCos1Re.add(xSin1Im).intoArray(work, at + 4 * POINT);
      xCos1Im.sub(xSin1Re).intoArray(work, at + 4 * POINT + WIDTH);
      xCos2Re.sub(xSin2Im).intoArray(work, at + 2 * POINT);
      xCos2Im.add(xSin2Re).intoArray(work, at + 2 * POINT + WIDTH);
      xCos2Re.add(xSin2Im).intoArray(work, at + 3 * POINT);
      xCos2Im.sub(xSin2Re).intoArray(work, at + 3 * POINT + WIDTH);
    }
  }

  @Override
  public void fivesAndProducts(
      double[] x, double[] y, int workAt, double[] powers, double[] cross, int sumsAt) {
    for (int k = 0; k < 9; k++) {
      int at = workAt + k * LINE;
      int to = sumsAt + k * LINE;
      DoubleVector cos72 = broadcast(DOUBLES, COS_72);
      DoubleVector cos144 = broadcast(DOUBLES, COS_144);
      DoubleVector sin72 = broadcast(DOUBLES, SIN_72);
      DoubleVector sin144 = broadcast(DOUBLES, SIN_144);
      DoubleVector minusSin72 = broadcast(DOUBLES, -SIN_72);

      // The coefficients of x are u.
      DoubleVector x0Re = fromArray(DOUBLES, x, at);
      DoubleVector x0Im = fromArray(DOUBLES, x, at + WIDTH);
      DoubleVector x1Re = fromArray(DOUBLES, x, at + POINT);
      DoubleVector x1Im = fromArray(DOUBLES, x, at + POINT + WIDTH);
      DoubleVector x2Re = fromArray(DOUBLES, x, at + 2 * POINT);
      DoubleVector x2Im = fromArray(DOUBLES, x, at + 2 * POINT + WIDTH);
      DoubleVector x3Re = fromArray(DOUBLES, x, at + 3 * POINT);
      DoubleVector x3Im = fromArray(DOUBLES, x, at + 3 * POINT + WIDTH);
      DoubleVector x4Re = fromArray(DOUBLES, x, at + 4 * POINT);
      DoubleVector x4Im = fromArray(DOUBLES, x, at + 4 * POINT + WIDTH);
      DoubleVector xSum1Re = x1Re.add(x4Re);
      DoubleVector xSum1Im = x1Im.add(x4Im);
      DoubleVector xDif1Re = x1Re.sub(x4Re);
      DoubleVector xDif1Im = x1Im.sub(x4Im);
      DoubleVector xSum2Re = x2Re.add(x3Re);
      DoubleVector xSum2Im = x2Im.add(x3Im);
      DoubleVector xDif2Re = x2Re.sub(x3Re);
      DoubleVector xDif2Im = x2Im.sub(x3Im);
      DoubleVector xCos1Re = xSum2Re.fma(cos144, xSum1Re.fma(cos72, x0Re));
      DoubleVector xCos1Im = xSum2Im.fma(cos144, xSum1Im.fma(cos72, x0Im));
      DoubleVector xCos2Re = xSum2Re.fma(cos72, xSum1Re.fma(cos144, x0Re));
      DoubleVector xCos2Im = xSum2Im.fma(cos72, xSum1Im.fma(cos144, x0Im));
      DoubleVector xSin1Re = xDif2Re.fma(sin144, xDif1Re.mul(sin72));
      DoubleVector xSin1Im = xDif2Im.fma(sin144, xDif1Im.mul(sin72));
      DoubleVector xSin2Re = xDif2Re.fma(minusSin72, xDif1Re.mul(sin144));
      DoubleVector xSin2Im = xDif2Im.fma(minusSin72, xDif1Im.mul(sin144));
      DoubleVector u0Re = x0Re.add(xSum1Re).add(xSum2Re);
      DoubleVector u0Im = x0Im.add(xSum1Im).add(xSum2Im);
      DoubleVector u1Re = xCos1Re.sub(xSin1Im);
      DoubleVector u1Im = xCos1Im.add(xSin1Re);
      DoubleVector u4Re = xCos1Re.add(xSin1Im);
      DoubleVector u4Im = xCos1Im.sub(xSin1Re);
      DoubleVector u2Re = xCos2Re.sub(xSin2Im);
      DoubleVector u2Im = xCos2Im.add(xSin2Re);
      DoubleVector u3Re = xCos2Re.add(xSin2Im);
      DoubleVector u3Im = xCos2Im.sub(xSin2Re);

      // Those of y are v. Each is used at once, which leaves registers for the rest.
      DoubleVector y0Re = fromArray(DOUBLES, y, at);
      DoubleVector y0Im = fromArray(DOUBLES, y, at + WIDTH);
      DoubleVector y1Re = fromArray(DOUBLES, y, at + POINT);
      DoubleVector y1Im = fromArray(DOUBLES, y, at + POINT + WIDTH);
      DoubleVector y2Re = fromArray(DOUBLES, y, at + 2 * POINT);
      DoubleVector y2Im = fromArray(DOUBLES, y, at + 2 * POINT + WIDTH);
      DoubleVector y3Re = fromArray(DOUBLES, y, at + 3 * POINT);
      DoubleVector y3Im = fromArray(DOUBLES, y, at + 3 * POINT + WIDTH);
      DoubleVector y4Re = fromArray(DOUBLES, y, at + 4 * POINT);
      DoubleVector y4Im = fromArray(DOUBLES, y, at + 4 * POINT + WIDTH);
      DoubleVector ySum1Re = y1Re.add(y4Re);
      DoubleVector ySum1Im = y1Im.add(y4Im);
      DoubleVector yDif1Re = y1Re.sub(y4Re);
      DoubleVector yDif1Im = y1Im.sub(y4Im);
      DoubleVector ySum2Re = y2Re.add(y3Re);
      DoubleVector ySum2Im = y2Im.add(y3Im);
      DoubleVector yDif2Re = y2Re.sub(y3Re);
      DoubleVector yDif2Im = y2Im.sub(y3Im);
      DoubleVector yCos1Re = ySum2Re.fma(cos144, ySum1Re.fma(cos72, y0Re));
      DoubleVector yCos1Im = ySum2Im.fma(cos144, ySum1Im.fma(cos72, y0Im));
      DoubleVector yCos2Re = ySum2Re.fma(cos72, ySum1Re.fma(cos144, y0Re));
      DoubleVector yCos2Im = ySum2Im.fma(cos72, ySum1Im.fma(cos144, y0Im));
      DoubleVector ySin1Re = yDif2Re.fma(sin144, yDif1Re.mul(sin72));
      DoubleVector ySin1Im = yDif2Im.fma(sin144, yDif1Im.mul(sin72));
      DoubleVector ySin2Re = yDif2Re.fma(minusSin72, yDif1Re.mul(sin144));
      DoubleVector ySin2Im = yDif2Im.fma(minusSin72, yDif1Im.mul(sin144));

      DoubleVector v0Re = y0Re.add(ySum1Re).add(ySum2Re);
      DoubleVector v0Im = y0Im.add(ySum1Im).add(ySum2Im);
      u0Re.fma(u0Re, u0Im.fma(u0Im, fromArray(DOUBLES, powers, to))).intoArray(powers, to);
      v0Re.fma(v0Re, v0Im.fma(v0Im, fromArray(DOUBLES, powers, to + WIDTH)))
          .intoArray(powers, to + WIDTH);
      u0Re.fma(v0Re, u0Im.fma(v0Im, fromArray(DOUBLES, cross, to))).intoArray(cross, to);
      u0Im.fma(v0Re, fromArray(DOUBLES, cross, to + WIDTH))
          .sub(u0Re.mul(v0Im))
          .intoArray(cross, to + WIDTH);

      DoubleVector v1Re = yCos1Re.sub(ySin1Im);
      DoubleVector v1Im = yCos1Im.add(ySin1Re);
      u1Re.fma(u1Re, u1Im.fma(u1Im, fromArray(DOUBLES, powers, to + POINT)))
          .intoArray(powers, to + POINT);
      v1Re.fma(v1Re, v1Im.fma(v1Im, fromArray(DOUBLES, powers, to + POINT + WIDTH)))
          .intoArray(powers, to + POINT + WIDTH);
      u1Re.fma(v1Re, u1Im.fma(v1Im, fromArray(DOUBLES, cross, to + POINT)))
          .intoArray(cross, to + POINT);
      u1Im.fma(v1Re, fromArray(DOUBLES, cross, to + POINT + WIDTH))
          .sub(u1Re.mul(v1Im))
          .intoArray(cross, to + POINT + WIDTH);

      DoubleVector v4Re = yCos1Re.add(ySin1Im);
      DoubleVector v4Im = yCos1Im.sub(ySin1Re);
      u4Re.fma(u4Re, u4Im.fma(u4Im, fromArray(DOUBLES, powers, to + 4 * POINT)))
          .intoArray(powers, to + 4 * POINT);
      v4Re.fma(v4Re, v4Im.fma(v4Im, fromArray(DOUBLES, powers, to + 4 * POINT + WIDTH)))
          .intoArray(powers, to + 4 * POINT + WIDTH);
      u4Re.fma(v4Re, u4Im.fma(v4Im, fromArray(DOUBLES, cross, to + 4 * POINT)))
          .intoArray(cross, to + 4 * POINT);
      u4Im.fma(v4Re, fromArray(DOUBLES, cross, to + 4 * POINT + WIDTH))
          .sub(u4Re.mul(v4Im))
          .intoArray(cross, to + 4 * POINT + WIDTH);

      DoubleVector v2Re = yCos2Re.sub(ySin2Im);
      DoubleVector v2Im = yCos2Im.add(ySin2Re);
      u2Re.fma(u2Re, u2Im.fma(u2Im, fromArray(DOUBLES, powers, to + 2 * POINT)))
          .intoArray(powers, to + 2 * POINT);
      v2Re.fma(v2Re, v2Im.fma(v2Im, fromArray(DOUBLES, powers, to + 2 * POINT + WIDTH)))
          .intoArray(powers, to + 2 * POINT + WIDTH);
      u2Re.fma(v2Re, u2Im.fma(v2Im, fromArray(DOUBLES, cross, to + 2 * POINT)))
          .intoArray(cross, to + 2 * POINT);
      u2Im.fma(v2Re, fromArray(DOUBLES, cross, to + 2 * POINT + WIDTH))
          .sub(u2Re.mul(v2Im))
          .intoArray(cross, to + 2 * POINT + WIDTH);

      DoubleVector v3Re = yCos2Re.add(ySin2Im);
      DoubleVector v3Im = yCos2Im.sub(ySin2Re);
      u3Re.fma(u3Re, u3Im.fma(u3Im, fromArray(DOUBLES, powers, to + 3 * POINT)))
          .intoArray(powers, to + 3 * POINT);
      v3Re.fma(v3Re, v3Im.fma(v3Im, fromArray(DOUBLES, powers, to + 3 * POINT + WIDTH)))
          .intoArray(powers, to + 3 * POINT + WIDTH);
      u3Re.fma(v3Re, u3Im.fma(v3Im, fromArray(DOUBLES, cross, to + 3 * POINT)))
          .intoArray(cross, to + 3 * POINT);
      u3Im.fma(v3Re, fromArray(DOUBLES, cross, to + 3 * POINT + WIDTH))
          .sub(u3Re.mul(v3Im))
          .intoArray(cross, to + 3 * POINT + WIDTH);
    }
  }
}
