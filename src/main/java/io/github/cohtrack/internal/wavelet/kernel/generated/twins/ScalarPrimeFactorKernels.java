// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarPrimeFactorKernels implements PrimeFactorKernels {
  private static final int WIDTH = Kernels.LANES;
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

  @Override public void filterAndEights(ComplexRow folded, int first, double[] response, double[] work, int workAt) {
    double[] re = folded.re;
    double[] im = folded.im;
    for (int k = 0; k < POINTS / 8; k++) {
      int at = workAt + k * POINT;
      int bin = PAD + first + 16 * k;
      int weights = PAD + 16 * k * WIDTH;
      double root = (double) ROOT_HALF;
      double minusRoot = (double) (-ROOT_HALF);
      filterAndEightsLanes1(response, work, re, im, at, bin, weights, root, minusRoot);
    }
  }

  private static void filterAndEightsLanes1(double[] response, double[] work, double[] re, double[] im, int at, int bin, int weights, double root, double minusRoot) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double low0 = response[weights + eachLane];
      double high0 = response[weights + WIDTH + eachLane];
      double x0Re = fma(high0, (double) re[bin + 1], low0 * ((double) re[bin]));
      double x0Im = fma(high0, (double) im[bin + 1], low0 * ((double) im[bin]));
      double low4 = response[weights + 8 * WIDTH + eachLane];
      double high4 = response[weights + 9 * WIDTH + eachLane];
      double x4Re = fma(high4, (double) re[bin + 9], low4 * ((double) re[bin + 8]));
      double x4Im = fma(high4, (double) im[bin + 9], low4 * ((double) im[bin + 8]));
      double sum0Re = x0Re + x4Re;
      double sum0Im = x0Im + x4Im;
      double dif0Re = x0Re - x4Re;
      double dif0Im = x0Im - x4Im;
      double low1 = response[weights + 2 * WIDTH + eachLane];
      double high1 = response[weights + 3 * WIDTH + eachLane];
      double x1Re = fma(high1, (double) re[bin + 3], low1 * ((double) re[bin + 2]));
      double x1Im = fma(high1, (double) im[bin + 3], low1 * ((double) im[bin + 2]));
      double low5 = response[weights + 10 * WIDTH + eachLane];
      double high5 = response[weights + 11 * WIDTH + eachLane];
      double x5Re = fma(high5, (double) re[bin + 11], low5 * ((double) re[bin + 10]));
      double x5Im = fma(high5, (double) im[bin + 11], low5 * ((double) im[bin + 10]));
      double sum1Re = x1Re + x5Re;
      double sum1Im = x1Im + x5Im;
      double dif1Re = x1Re - x5Re;
      double dif1Im = x1Im - x5Im;
      double low2 = response[weights + 4 * WIDTH + eachLane];
      double high2 = response[weights + 5 * WIDTH + eachLane];
      double x2Re = fma(high2, (double) re[bin + 5], low2 * ((double) re[bin + 4]));
      double x2Im = fma(high2, (double) im[bin + 5], low2 * ((double) im[bin + 4]));
      double low6 = response[weights + 12 * WIDTH + eachLane];
      double high6 = response[weights + 13 * WIDTH + eachLane];
      double x6Re = fma(high6, (double) re[bin + 13], low6 * ((double) re[bin + 12]));
      double x6Im = fma(high6, (double) im[bin + 13], low6 * ((double) im[bin + 12]));
      double sum2Re = x2Re + x6Re;
      double sum2Im = x2Im + x6Im;
      double dif2Re = x2Re - x6Re;
      double dif2Im = x2Im - x6Im;
      double low3 = response[weights + 6 * WIDTH + eachLane];
      double high3 = response[weights + 7 * WIDTH + eachLane];
      double x3Re = fma(high3, (double) re[bin + 7], low3 * ((double) re[bin + 6]));
      double x3Im = fma(high3, (double) im[bin + 7], low3 * ((double) im[bin + 6]));
      double low7 = response[weights + 14 * WIDTH + eachLane];
      double high7 = response[weights + 15 * WIDTH + eachLane];
      double x7Re = fma(high7, (double) re[bin + 15], low7 * ((double) re[bin + 14]));
      double x7Im = fma(high7, (double) im[bin + 15], low7 * ((double) im[bin + 14]));
      double sum3Re = x3Re + x7Re;
      double sum3Im = x3Im + x7Im;
      double dif3Re = x3Re - x7Re;
      double dif3Im = x3Im - x7Im;
      double aRe = sum0Re + sum2Re;
      double aIm = sum0Im + sum2Im;
      double bRe = sum0Re - sum2Re;
      double bIm = sum0Im - sum2Im;
      double cRe = sum1Re + sum3Re;
      double cIm = sum1Im + sum3Im;
      double dRe = sum1Re - sum3Re;
      double dIm = sum1Im - sum3Im;
      work[at + eachLane] = aRe + cRe;
      work[at + WIDTH + eachLane] = aIm + cIm;
      work[at + 4 * PLANE + eachLane] = aRe - cRe;
      work[at + 4 * PLANE + WIDTH + eachLane] = aIm - cIm;
      work[at + 2 * PLANE + eachLane] = bRe - dIm;
      work[at + 2 * PLANE + WIDTH + eachLane] = bIm + dRe;
      work[at + 6 * PLANE + eachLane] = bRe + dIm;
      work[at + 6 * PLANE + WIDTH + eachLane] = bIm - dRe;
      double eRe = dif0Re - dif2Im;
      double eIm = dif0Im + dif2Re;
      double fRe = dif0Re + dif2Im;
      double fIm = dif0Im - dif2Re;
      double gRe = dif1Re - dif3Im;
      double gIm = dif1Im + dif3Re;
      double hRe = dif1Re + dif3Im;
      double hIm = dif1Im - dif3Re;
      double gTurnedRe = gRe - gIm;
      double gTurnedIm = gRe + gIm;
      double hTurnedRe = hRe + hIm;
      double hTurnedIm = hRe - hIm;
      work[at + PLANE + eachLane] = fma(gTurnedRe, root, eRe);
      work[at + PLANE + WIDTH + eachLane] = fma(gTurnedIm, root, eIm);
      work[at + 5 * PLANE + eachLane] = fma(gTurnedRe, minusRoot, eRe);
      work[at + 5 * PLANE + WIDTH + eachLane] = fma(gTurnedIm, minusRoot, eIm);
      work[at + 3 * PLANE + eachLane] = fma(hTurnedRe, minusRoot, fRe);
      work[at + 3 * PLANE + WIDTH + eachLane] = fma(hTurnedIm, root, fIm);
      work[at + 7 * PLANE + eachLane] = fma(hTurnedRe, root, fRe);
      work[at + 7 * PLANE + WIDTH + eachLane] = fma(hTurnedIm, minusRoot, fIm);
    }
  }

  @Override public void eights(double[] work, int workAt) {
    for (int k = 0; k < POINTS / 8; k++) {
      int at = workAt + k * POINT;
      double root = (double) ROOT_HALF;
      double minusRoot = (double) (-ROOT_HALF);
      eightsLanes1(work, at, root, minusRoot);
    }
  }

  private static void eightsLanes1(double[] work, int at, double root, double minusRoot) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x0Re = work[at + eachLane];
      double x0Im = work[at + WIDTH + eachLane];
      double x4Re = work[at + 4 * PLANE + eachLane];
      double x4Im = work[at + 4 * PLANE + WIDTH + eachLane];
      double sum0Re = x0Re + x4Re;
      double sum0Im = x0Im + x4Im;
      double dif0Re = x0Re - x4Re;
      double dif0Im = x0Im - x4Im;
      double x1Re = work[at + PLANE + eachLane];
      double x1Im = work[at + PLANE + WIDTH + eachLane];
      double x5Re = work[at + 5 * PLANE + eachLane];
      double x5Im = work[at + 5 * PLANE + WIDTH + eachLane];
      double sum1Re = x1Re + x5Re;
      double sum1Im = x1Im + x5Im;
      double dif1Re = x1Re - x5Re;
      double dif1Im = x1Im - x5Im;
      double x2Re = work[at + 2 * PLANE + eachLane];
      double x2Im = work[at + 2 * PLANE + WIDTH + eachLane];
      double x6Re = work[at + 6 * PLANE + eachLane];
      double x6Im = work[at + 6 * PLANE + WIDTH + eachLane];
      double sum2Re = x2Re + x6Re;
      double sum2Im = x2Im + x6Im;
      double dif2Re = x2Re - x6Re;
      double dif2Im = x2Im - x6Im;
      double x3Re = work[at + 3 * PLANE + eachLane];
      double x3Im = work[at + 3 * PLANE + WIDTH + eachLane];
      double x7Re = work[at + 7 * PLANE + eachLane];
      double x7Im = work[at + 7 * PLANE + WIDTH + eachLane];
      double sum3Re = x3Re + x7Re;
      double sum3Im = x3Im + x7Im;
      double dif3Re = x3Re - x7Re;
      double dif3Im = x3Im - x7Im;
      double aRe = sum0Re + sum2Re;
      double aIm = sum0Im + sum2Im;
      double bRe = sum0Re - sum2Re;
      double bIm = sum0Im - sum2Im;
      double cRe = sum1Re + sum3Re;
      double cIm = sum1Im + sum3Im;
      double dRe = sum1Re - sum3Re;
      double dIm = sum1Im - sum3Im;
      work[at + eachLane] = aRe + cRe;
      work[at + WIDTH + eachLane] = aIm + cIm;
      work[at + 4 * PLANE + eachLane] = aRe - cRe;
      work[at + 4 * PLANE + WIDTH + eachLane] = aIm - cIm;
      work[at + 2 * PLANE + eachLane] = bRe - dIm;
      work[at + 2 * PLANE + WIDTH + eachLane] = bIm + dRe;
      work[at + 6 * PLANE + eachLane] = bRe + dIm;
      work[at + 6 * PLANE + WIDTH + eachLane] = bIm - dRe;
      double eRe = dif0Re - dif2Im;
      double eIm = dif0Im + dif2Re;
      double fRe = dif0Re + dif2Im;
      double fIm = dif0Im - dif2Re;
      double gRe = dif1Re - dif3Im;
      double gIm = dif1Im + dif3Re;
      double hRe = dif1Re + dif3Im;
      double hIm = dif1Im - dif3Re;
      double gTurnedRe = gRe - gIm;
      double gTurnedIm = gRe + gIm;
      double hTurnedRe = hRe + hIm;
      double hTurnedIm = hRe - hIm;
      work[at + PLANE + eachLane] = fma(gTurnedRe, root, eRe);
      work[at + PLANE + WIDTH + eachLane] = fma(gTurnedIm, root, eIm);
      work[at + 5 * PLANE + eachLane] = fma(gTurnedRe, minusRoot, eRe);
      work[at + 5 * PLANE + WIDTH + eachLane] = fma(gTurnedIm, minusRoot, eIm);
      work[at + 3 * PLANE + eachLane] = fma(hTurnedRe, minusRoot, fRe);
      work[at + 3 * PLANE + WIDTH + eachLane] = fma(hTurnedIm, root, fIm);
      work[at + 7 * PLANE + eachLane] = fma(hTurnedRe, root, fRe);
      work[at + 7 * PLANE + WIDTH + eachLane] = fma(hTurnedIm, minusRoot, fIm);
    }
  }

  @Override public void nines(double[] work, int workAt) {
    for (int k = 0; k < 5; k++) {
      int at = workAt + k * POINT;
      double minusHalf = (double) (-0.5);
      double sin120 = (double) SIN_120;
      double minusSin120 = (double) (-SIN_120);
      double cos40 = (double) COS_40;
      double sin40 = (double) SIN_40;
      double cos80 = (double) COS_80;
      double sin80 = (double) SIN_80;
      double cos160 = (double) COS_160;
      double sin160 = (double) SIN_160;
      ninesLanes1(work, at, minusHalf, sin120, minusSin120, cos40, sin40, cos80, sin80, cos160, sin160);
    }
  }

  private static void ninesLanes1(double[] work, int at, double minusHalf, double sin120, double minusSin120, double cos40, double sin40, double cos80, double sin80, double cos160, double sin160) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x0Re = work[at + eachLane];
      double x0Im = work[at + WIDTH + eachLane];
      double x3Re = work[at + 3 * LINE + eachLane];
      double x3Im = work[at + 3 * LINE + WIDTH + eachLane];
      double x6Re = work[at + 6 * LINE + eachLane];
      double x6Im = work[at + 6 * LINE + WIDTH + eachLane];
      double aSumRe = x3Re + x6Re;
      double aSumIm = x3Im + x6Im;
      double aDifRe = x3Re - x6Re;
      double aDifIm = x3Im - x6Im;
      double aMidRe = fma(aSumRe, minusHalf, x0Re);
      double aMidIm = fma(aSumIm, minusHalf, x0Im);
      double a0Re = x0Re + aSumRe;
      double a0Im = x0Im + aSumIm;
      double a1Re = fma(aDifIm, minusSin120, aMidRe);
      double a1Im = fma(aDifRe, sin120, aMidIm);
      double a2Re = fma(aDifIm, sin120, aMidRe);
      double a2Im = fma(aDifRe, minusSin120, aMidIm);
      double x1Re = work[at + LINE + eachLane];
      double x1Im = work[at + LINE + WIDTH + eachLane];
      double x4Re = work[at + 4 * LINE + eachLane];
      double x4Im = work[at + 4 * LINE + WIDTH + eachLane];
      double x7Re = work[at + 7 * LINE + eachLane];
      double x7Im = work[at + 7 * LINE + WIDTH + eachLane];
      double bSumRe = x4Re + x7Re;
      double bSumIm = x4Im + x7Im;
      double bDifRe = x4Re - x7Re;
      double bDifIm = x4Im - x7Im;
      double bMidRe = fma(bSumRe, minusHalf, x1Re);
      double bMidIm = fma(bSumIm, minusHalf, x1Im);
      double b0Re = x1Re + bSumRe;
      double b0Im = x1Im + bSumIm;
      double b1Re = fma(bDifIm, minusSin120, bMidRe);
      double b1Im = fma(bDifRe, sin120, bMidIm);
      double b2Re = fma(bDifIm, sin120, bMidRe);
      double b2Im = fma(bDifRe, minusSin120, bMidIm);
      double x2Re = work[at + 2 * LINE + eachLane];
      double x2Im = work[at + 2 * LINE + WIDTH + eachLane];
      double x5Re = work[at + 5 * LINE + eachLane];
      double x5Im = work[at + 5 * LINE + WIDTH + eachLane];
      double x8Re = work[at + 8 * LINE + eachLane];
      double x8Im = work[at + 8 * LINE + WIDTH + eachLane];
      double cSumRe = x5Re + x8Re;
      double cSumIm = x5Im + x8Im;
      double cDifRe = x5Re - x8Re;
      double cDifIm = x5Im - x8Im;
      double cMidRe = fma(cSumRe, minusHalf, x2Re);
      double cMidIm = fma(cSumIm, minusHalf, x2Im);
      double c0Re = x2Re + cSumRe;
      double c0Im = x2Im + cSumIm;
      double c1Re = fma(cDifIm, minusSin120, cMidRe);
      double c1Im = fma(cDifRe, sin120, cMidIm);
      double c2Re = fma(cDifIm, sin120, cMidRe);
      double c2Im = fma(cDifRe, minusSin120, cMidIm);
      double b1TurnedRe = (b1Re * cos40) - (b1Im * sin40);
      double b1TurnedIm = fma(b1Re, sin40, b1Im * cos40);
      double b2TurnedRe = (b2Re * cos80) - (b2Im * sin80);
      double b2TurnedIm = fma(b2Re, sin80, b2Im * cos80);
      double c1TurnedRe = (c1Re * cos80) - (c1Im * sin80);
      double c1TurnedIm = fma(c1Re, sin80, c1Im * cos80);
      double c2TurnedRe = (c2Re * cos160) - (c2Im * sin160);
      double c2TurnedIm = fma(c2Re, sin160, c2Im * cos160);
      double dSumRe = b0Re + c0Re;
      double dSumIm = b0Im + c0Im;
      double dDifRe = b0Re - c0Re;
      double dDifIm = b0Im - c0Im;
      double dMidRe = fma(dSumRe, minusHalf, a0Re);
      double dMidIm = fma(dSumIm, minusHalf, a0Im);
      work[at + eachLane] = a0Re + dSumRe;
      work[at + WIDTH + eachLane] = a0Im + dSumIm;
      work[at + 3 * LINE + eachLane] = fma(dDifIm, minusSin120, dMidRe);
      work[at + 3 * LINE + WIDTH + eachLane] = fma(dDifRe, sin120, dMidIm);
      work[at + 6 * LINE + eachLane] = fma(dDifIm, sin120, dMidRe);
      work[at + 6 * LINE + WIDTH + eachLane] = fma(dDifRe, minusSin120, dMidIm);
      double eSumRe = b1TurnedRe + c1TurnedRe;
      double eSumIm = b1TurnedIm + c1TurnedIm;
      double eDifRe = b1TurnedRe - c1TurnedRe;
      double eDifIm = b1TurnedIm - c1TurnedIm;
      double eMidRe = fma(eSumRe, minusHalf, a1Re);
      double eMidIm = fma(eSumIm, minusHalf, a1Im);
      work[at + LINE + eachLane] = a1Re + eSumRe;
      work[at + LINE + WIDTH + eachLane] = a1Im + eSumIm;
      work[at + 4 * LINE + eachLane] = fma(eDifIm, minusSin120, eMidRe);
      work[at + 4 * LINE + WIDTH + eachLane] = fma(eDifRe, sin120, eMidIm);
      work[at + 7 * LINE + eachLane] = fma(eDifIm, sin120, eMidRe);
      work[at + 7 * LINE + WIDTH + eachLane] = fma(eDifRe, minusSin120, eMidIm);
      double fSumRe = b2TurnedRe + c2TurnedRe;
      double fSumIm = b2TurnedIm + c2TurnedIm;
      double fDifRe = b2TurnedRe - c2TurnedRe;
      double fDifIm = b2TurnedIm - c2TurnedIm;
      double fMidRe = fma(fSumRe, minusHalf, a2Re);
      double fMidIm = fma(fSumIm, minusHalf, a2Im);
      work[at + 2 * LINE + eachLane] = a2Re + fSumRe;
      work[at + 2 * LINE + WIDTH + eachLane] = a2Im + fSumIm;
      work[at + 5 * LINE + eachLane] = fma(fDifIm, minusSin120, fMidRe);
      work[at + 5 * LINE + WIDTH + eachLane] = fma(fDifRe, sin120, fMidIm);
      work[at + 8 * LINE + eachLane] = fma(fDifIm, sin120, fMidRe);
      work[at + 8 * LINE + WIDTH + eachLane] = fma(fDifRe, minusSin120, fMidIm);
    }
  }

  @Override public void fives(double[] work, int workAt) {
    for (int k = 0; k < 9; k++) {
      int at = workAt + k * LINE;
      double cos72 = (double) COS_72;
      double cos144 = (double) COS_144;
      double sin72 = (double) SIN_72;
      double sin144 = (double) SIN_144;
      double minusSin72 = (double) (-SIN_72);
      fivesLanes1(work, at, cos72, cos144, sin72, sin144, minusSin72);
    }
  }

  private static void fivesLanes1(double[] work, int at, double cos72, double cos144, double sin72, double sin144, double minusSin72) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x0Re = work[at + eachLane];
      double x0Im = work[at + WIDTH + eachLane];
      double x1Re = work[at + POINT + eachLane];
      double x1Im = work[at + POINT + WIDTH + eachLane];
      double x2Re = work[at + 2 * POINT + eachLane];
      double x2Im = work[at + 2 * POINT + WIDTH + eachLane];
      double x3Re = work[at + 3 * POINT + eachLane];
      double x3Im = work[at + 3 * POINT + WIDTH + eachLane];
      double x4Re = work[at + 4 * POINT + eachLane];
      double x4Im = work[at + 4 * POINT + WIDTH + eachLane];
      double xSum1Re = x1Re + x4Re;
      double xSum1Im = x1Im + x4Im;
      double xDif1Re = x1Re - x4Re;
      double xDif1Im = x1Im - x4Im;
      double xSum2Re = x2Re + x3Re;
      double xSum2Im = x2Im + x3Im;
      double xDif2Re = x2Re - x3Re;
      double xDif2Im = x2Im - x3Im;
      double xCos1Re = fma(xSum2Re, cos144, fma(xSum1Re, cos72, x0Re));
      double xCos1Im = fma(xSum2Im, cos144, fma(xSum1Im, cos72, x0Im));
      double xCos2Re = fma(xSum2Re, cos72, fma(xSum1Re, cos144, x0Re));
      double xCos2Im = fma(xSum2Im, cos72, fma(xSum1Im, cos144, x0Im));
      double xSin1Re = fma(xDif2Re, sin144, xDif1Re * sin72);
      double xSin1Im = fma(xDif2Im, sin144, xDif1Im * sin72);
      double xSin2Re = fma(xDif2Re, minusSin72, xDif1Re * sin144);
      double xSin2Im = fma(xDif2Im, minusSin72, xDif1Im * sin144);
      work[at + eachLane] = (x0Re + xSum1Re) + xSum2Re;
      work[at + WIDTH + eachLane] = (x0Im + xSum1Im) + xSum2Im;
      work[at + POINT + eachLane] = xCos1Re - xSin1Im;
      work[at + POINT + WIDTH + eachLane] = xCos1Im + xSin1Re;
      work[at + 4 * POINT + eachLane] = xCos1Re + xSin1Im;
      work[at + 4 * POINT + WIDTH + eachLane] = xCos1Im - xSin1Re;
      work[at + 2 * POINT + eachLane] = xCos2Re - xSin2Im;
      work[at + 2 * POINT + WIDTH + eachLane] = xCos2Im + xSin2Re;
      work[at + 3 * POINT + eachLane] = xCos2Re + xSin2Im;
      work[at + 3 * POINT + WIDTH + eachLane] = xCos2Im - xSin2Re;
    }
  }

  @Override public void fivesAndProducts(double[] x, double[] y, int workAt, double[] powers, double[] cross, int sumsAt) {
    for (int k = 0; k < 9; k++) {
      int at = workAt + k * LINE;
      int to = sumsAt + k * LINE;
      double cos72 = (double) COS_72;
      double cos144 = (double) COS_144;
      double sin72 = (double) SIN_72;
      double sin144 = (double) SIN_144;
      double minusSin72 = (double) (-SIN_72);
      fivesAndProductsLanes1(x, y, powers, cross, at, to, cos72, cos144, sin72, sin144, minusSin72);
    }
  }

  private static void fivesAndProductsLanes1(double[] x, double[] y, double[] powers, double[] cross, int at, int to, double cos72, double cos144, double sin72, double sin144, double minusSin72) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x0Re = x[at + eachLane];
      double x0Im = x[at + WIDTH + eachLane];
      double x1Re = x[at + POINT + eachLane];
      double x1Im = x[at + POINT + WIDTH + eachLane];
      double x2Re = x[at + 2 * POINT + eachLane];
      double x2Im = x[at + 2 * POINT + WIDTH + eachLane];
      double x3Re = x[at + 3 * POINT + eachLane];
      double x3Im = x[at + 3 * POINT + WIDTH + eachLane];
      double x4Re = x[at + 4 * POINT + eachLane];
      double x4Im = x[at + 4 * POINT + WIDTH + eachLane];
      double xSum1Re = x1Re + x4Re;
      double xSum1Im = x1Im + x4Im;
      double xDif1Re = x1Re - x4Re;
      double xDif1Im = x1Im - x4Im;
      double xSum2Re = x2Re + x3Re;
      double xSum2Im = x2Im + x3Im;
      double xDif2Re = x2Re - x3Re;
      double xDif2Im = x2Im - x3Im;
      double xCos1Re = fma(xSum2Re, cos144, fma(xSum1Re, cos72, x0Re));
      double xCos1Im = fma(xSum2Im, cos144, fma(xSum1Im, cos72, x0Im));
      double xCos2Re = fma(xSum2Re, cos72, fma(xSum1Re, cos144, x0Re));
      double xCos2Im = fma(xSum2Im, cos72, fma(xSum1Im, cos144, x0Im));
      double xSin1Re = fma(xDif2Re, sin144, xDif1Re * sin72);
      double xSin1Im = fma(xDif2Im, sin144, xDif1Im * sin72);
      double xSin2Re = fma(xDif2Re, minusSin72, xDif1Re * sin144);
      double xSin2Im = fma(xDif2Im, minusSin72, xDif1Im * sin144);
      double u0Re = (x0Re + xSum1Re) + xSum2Re;
      double u0Im = (x0Im + xSum1Im) + xSum2Im;
      double u1Re = xCos1Re - xSin1Im;
      double u1Im = xCos1Im + xSin1Re;
      double u4Re = xCos1Re + xSin1Im;
      double u4Im = xCos1Im - xSin1Re;
      double u2Re = xCos2Re - xSin2Im;
      double u2Im = xCos2Im + xSin2Re;
      double u3Re = xCos2Re + xSin2Im;
      double u3Im = xCos2Im - xSin2Re;
      double y0Re = y[at + eachLane];
      double y0Im = y[at + WIDTH + eachLane];
      double y1Re = y[at + POINT + eachLane];
      double y1Im = y[at + POINT + WIDTH + eachLane];
      double y2Re = y[at + 2 * POINT + eachLane];
      double y2Im = y[at + 2 * POINT + WIDTH + eachLane];
      double y3Re = y[at + 3 * POINT + eachLane];
      double y3Im = y[at + 3 * POINT + WIDTH + eachLane];
      double y4Re = y[at + 4 * POINT + eachLane];
      double y4Im = y[at + 4 * POINT + WIDTH + eachLane];
      double ySum1Re = y1Re + y4Re;
      double ySum1Im = y1Im + y4Im;
      double yDif1Re = y1Re - y4Re;
      double yDif1Im = y1Im - y4Im;
      double ySum2Re = y2Re + y3Re;
      double ySum2Im = y2Im + y3Im;
      double yDif2Re = y2Re - y3Re;
      double yDif2Im = y2Im - y3Im;
      double yCos1Re = fma(ySum2Re, cos144, fma(ySum1Re, cos72, y0Re));
      double yCos1Im = fma(ySum2Im, cos144, fma(ySum1Im, cos72, y0Im));
      double yCos2Re = fma(ySum2Re, cos72, fma(ySum1Re, cos144, y0Re));
      double yCos2Im = fma(ySum2Im, cos72, fma(ySum1Im, cos144, y0Im));
      double ySin1Re = fma(yDif2Re, sin144, yDif1Re * sin72);
      double ySin1Im = fma(yDif2Im, sin144, yDif1Im * sin72);
      double ySin2Re = fma(yDif2Re, minusSin72, yDif1Re * sin144);
      double ySin2Im = fma(yDif2Im, minusSin72, yDif1Im * sin144);
      double v0Re = (y0Re + ySum1Re) + ySum2Re;
      double v0Im = (y0Im + ySum1Im) + ySum2Im;
      powers[to + eachLane] = fma(u0Re, u0Re, fma(u0Im, u0Im, powers[to + eachLane]));
      powers[to + WIDTH + eachLane] = fma(v0Re, v0Re, fma(v0Im, v0Im, powers[to + WIDTH + eachLane]));
      cross[to + eachLane] = fma(u0Re, v0Re, fma(u0Im, v0Im, cross[to + eachLane]));
      cross[to + WIDTH + eachLane] = fma(u0Im, v0Re, cross[to + WIDTH + eachLane]) - (u0Re * v0Im);
      double v1Re = yCos1Re - ySin1Im;
      double v1Im = yCos1Im + ySin1Re;
      powers[to + POINT + eachLane] = fma(u1Re, u1Re, fma(u1Im, u1Im, powers[to + POINT + eachLane]));
      powers[to + POINT + WIDTH + eachLane] = fma(v1Re, v1Re, fma(v1Im, v1Im, powers[to + POINT + WIDTH + eachLane]));
      cross[to + POINT + eachLane] = fma(u1Re, v1Re, fma(u1Im, v1Im, cross[to + POINT + eachLane]));
      cross[to + POINT + WIDTH + eachLane] = fma(u1Im, v1Re, cross[to + POINT + WIDTH + eachLane]) - (u1Re * v1Im);
      double v4Re = yCos1Re + ySin1Im;
      double v4Im = yCos1Im - ySin1Re;
      powers[to + 4 * POINT + eachLane] = fma(u4Re, u4Re, fma(u4Im, u4Im, powers[to + 4 * POINT + eachLane]));
      powers[to + 4 * POINT + WIDTH + eachLane] = fma(v4Re, v4Re, fma(v4Im, v4Im, powers[to + 4 * POINT + WIDTH + eachLane]));
      cross[to + 4 * POINT + eachLane] = fma(u4Re, v4Re, fma(u4Im, v4Im, cross[to + 4 * POINT + eachLane]));
      cross[to + 4 * POINT + WIDTH + eachLane] = fma(u4Im, v4Re, cross[to + 4 * POINT + WIDTH + eachLane]) - (u4Re * v4Im);
      double v2Re = yCos2Re - ySin2Im;
      double v2Im = yCos2Im + ySin2Re;
      powers[to + 2 * POINT + eachLane] = fma(u2Re, u2Re, fma(u2Im, u2Im, powers[to + 2 * POINT + eachLane]));
      powers[to + 2 * POINT + WIDTH + eachLane] = fma(v2Re, v2Re, fma(v2Im, v2Im, powers[to + 2 * POINT + WIDTH + eachLane]));
      cross[to + 2 * POINT + eachLane] = fma(u2Re, v2Re, fma(u2Im, v2Im, cross[to + 2 * POINT + eachLane]));
      cross[to + 2 * POINT + WIDTH + eachLane] = fma(u2Im, v2Re, cross[to + 2 * POINT + WIDTH + eachLane]) - (u2Re * v2Im);
      double v3Re = yCos2Re + ySin2Im;
      double v3Im = yCos2Im - ySin2Re;
      powers[to + 3 * POINT + eachLane] = fma(u3Re, u3Re, fma(u3Im, u3Im, powers[to + 3 * POINT + eachLane]));
      powers[to + 3 * POINT + WIDTH + eachLane] = fma(v3Re, v3Re, fma(v3Im, v3Im, powers[to + 3 * POINT + WIDTH + eachLane]));
      cross[to + 3 * POINT + eachLane] = fma(u3Re, v3Re, fma(u3Im, v3Im, cross[to + 3 * POINT + eachLane]));
      cross[to + 3 * POINT + WIDTH + eachLane] = fma(u3Im, v3Re, cross[to + 3 * POINT + WIDTH + eachLane]) - (u3Re * v3Im);
    }
  }
}
