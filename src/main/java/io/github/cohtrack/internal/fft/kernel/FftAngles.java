package io.github.cohtrack.internal.fft.kernel;

/** The constants inside the butterflies, correctly rounded and named by degrees (22 is 22.5). */
final class FftAngles {
  static final double COS_22 = 0.9238795325112867;
  static final double SIN_22 = 0.3826834323650898;
  static final double COS_45 = 0.7071067811865476;
  static final double COS_72 = 0.30901699437494745;
  static final double SIN_72 = 0.9510565162951535;
  static final double COS_120 = -0.5;
  static final double SIN_120 = 0.8660254037844386;
  static final double COS_144 = -0.8090169943749475;
  static final double SIN_144 = 0.5877852522924731;

  private FftAngles() {}
}
