package io.github.cohtrack.jmh.boxing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/**
 * Asks Flight Recorder which kernels allocate. What estimators allocate outside the kernels is not
 * counted.
 */
final class KernelAllocation {
  private static final String KERNELS =
      "io\\.github\\.cohtrack\\..*\\.Vector\\w*(Kernels|Radix\\d+).*";
  private static final String EVENT = "jdk.ObjectAllocationInNewTLAB";

  private KernelAllocation() {}

  /**
   * Runs the work, and returns the bytes that each line of a kernel allocated. The figures are
   * estimates: each new thread-local allocation buffer is charged to the line that opened it.
   */
  static Map<String, Long> during(Runnable work) throws IOException {
    Path file = Files.createTempFile("cohtrack-boxing", ".jfr");
    try (Recording recording = new Recording()) {
      recording.enable(EVENT).withStackTrace();
      recording.start();
      work.run();
      recording.stop();
      recording.dump(file);
      Map<String, Long> bytes = new TreeMap<>();
      for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
        kernel(event).ifPresent(name -> bytes.merge(name, event.getLong("tlabSize"), Long::sum));
      }
      return bytes;
    } finally {
      Files.delete(file);
    }
  }

  private static Optional<String> kernel(RecordedEvent event) {
    if (!event.getEventType().getName().equals(EVENT) || event.getStackTrace() == null) {
      return Optional.empty();
    }
    return event.getStackTrace().getFrames().stream()
        .filter(frame -> frame.getMethod().getType().getName().matches(KERNELS))
        .findFirst()
        .map(KernelAllocation::place);
  }

  private static String place(RecordedFrame frame) {
    return frame.getMethod().getType().getName().replaceFirst(".*\\.", "")
        + "."
        + frame.getMethod().getName()
        + ":"
        + frame.getLineNumber();
  }
}
