/**
 * The library. Only its public packages are exported, so no user can compile against another. The
 * module is open, which lets the project's other jars use its internal packages at run time.
 */
@SuppressWarnings("requires-automatic")
open module io.github.cohtrack {
  requires static jdk.incubator.vector;
  requires static org.jspecify;
  requires JTransforms;
  requires ejml.core;
  requires ejml.ddense;
  requires java.management;
  requires jdk.management;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.statistics.inference;

  // JTransforms has no descriptor, so it cannot ask for this itself.
  requires jdk.unsupported;

  exports io.github.cohtrack;
  exports io.github.cohtrack.coherence;
  exports io.github.cohtrack.fft;
  exports io.github.cohtrack.method;
  exports io.github.cohtrack.oscillation;
  exports io.github.cohtrack.signal;
  exports io.github.cohtrack.significance;
  exports io.github.cohtrack.simulate;
  exports io.github.cohtrack.spectrum;
  exports io.github.cohtrack.wavelet;

  uses io.github.cohtrack.fft.FftBackend;
  uses io.github.cohtrack.method.Method;
}
