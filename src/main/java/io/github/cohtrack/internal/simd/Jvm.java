package io.github.cohtrack.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/**
 * What the JVM's management beans know. Loading them is slow, and needs the module jdk.management.
 */
final class Jvm {
  private static final java.lang.management.ThreadMXBean THREADS =
      ManagementFactory.getThreadMXBean();

  private Jvm() {}

  /** Returns the value of a JVM flag, or "" if there is no such flag. */
  static String flag(String name) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "" : vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException noSuchFlag) {
      return "";
    }
  }

  /** Returns how much this thread has allocated so far, or -1 if that is not counted. */
  static long allocatedBytes() {
    return THREADS instanceof ThreadMXBean counter && counter.isThreadAllocatedMemorySupported()
        ? counter.getCurrentThreadAllocatedBytes()
        : -1;
  }
}
