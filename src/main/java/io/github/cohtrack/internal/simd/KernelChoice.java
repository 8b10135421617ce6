package io.github.cohtrack.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.github.cohtrack.internal.base.ByName;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * Says whether this JVM runs the Vector API kernels or their scalar twins.
 *
 * @param masks whether comparisons of vectors are fast too
 * @param lanes the doubles in a vector; for the scalar twins, just a convenient batch size
 * @param reason why this was chosen, and for scalar kernels what would enable SIMD
 */
public record KernelChoice(boolean simd, boolean masks, int lanes, String reason) {
  private static final String PROPERTY = "cohtrack.kernels";
  private static final int SCALAR_LANES = 4;

  static KernelChoice forThisJvm() {
    Optional<String> obstacle = obstacleInThisJvm();
    if (obstacle.isPresent()) {
      return scalar(obstacle.get());
    }
    return forWidth(vectorWidth(), System.getProperty("os.arch", ""));
  }

  static KernelChoice forWidth(int width, String architecture) {
    if (width < 2) {
      return scalar("the JVM offers no vectors of 128 bits or more on this CPU");
    }
    String reason = "C2 compiles " + 64 * width + "-bit vectors with FMA here";
    // On x86, C2 has no masks of two lanes, so every comparison would box its vectors.
    return width == 2 && architecture.matches("amd64|x86.*|i.86")
        ? new KernelChoice(true, false, width, reason + ", but not the oscillators' comparisons")
        : new KernelChoice(true, true, width, reason);
  }

  private static KernelChoice scalar(String reason) {
    return new KernelChoice(false, false, SCALAR_LANES, reason);
  }

  private static Optional<String> obstacleInThisJvm() {
    if ("scalar".equals(System.getProperty(PROPERTY))) {
      return Optional.of("-D" + PROPERTY + "=scalar asks for them");
    }
    if (!vectorApiIsVisible()) {
      return Optional.of(
          "the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
    }
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return Optional.of("the JIT's settings cannot be read; add the module jdk.management");
    }
    return obstacle(System.getProperty("java.vm.name", ""), HotSpotFlags::read);
  }

  /**
   * Returns what, if anything, would make vector code slower than scalar code.
   *
   * @param flags gives the value of a JVM flag, or "" if there is no such flag
   */
  static Optional<String> obstacle(String vmName, UnaryOperator<String> flags) {
    // Without C2's intrinsics every vector is a heap object, tens of times slower than a loop.
    if (!vmName.contains("Server VM")) {
      return Optional.of(vmName + " lacks HotSpot's C2 compiler; use an OpenJDK server VM");
    }
    if (flags.apply("UseJVMCICompiler").equals("true")) {
      return Optional.of("Graal replaces the C2 compiler; start Java with -XX:-UseJVMCICompiler");
    }
    if (flags.apply("UseCompiler").equals("false")) {
      return Optional.of("the JIT is off; remove -Xint");
    }
    if (flags.apply("TieredStopAtLevel").matches("[0-3]")) {
      return Optional.of("the C2 compiler is off; remove -XX:TieredStopAtLevel");
    }
    if (flags.apply("CompilationMode").equals("quick-only")
        || flags.apply("NeverActAsServerClassMachine").equals("true")) {
      return Optional.of("only the C1 compiler runs; use -XX:CompilationMode=default");
    }
    // Without the instruction, fma is computed through BigDecimal.
    if (!flags.apply("UseFMA").equals("true")) {
      return Optional.of("fused multiply-add is missing from the CPU, or off by -XX:-UseFMA");
    }
    return Optional.empty();
  }

  /** Asks the class loader, since a host may have put the module in a layer of its own. */
  private static boolean vectorApiIsVisible() {
    try {
      Class.forName(
          "jdk.incubator.vector.DoubleVector", false, KernelChoice.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  private static int vectorWidth() {
    return ByName.create(KernelChoice.class.getPackageName() + ".Species", IntSupplier.class)
        .getAsInt();
  }

  /** A class of its own, so that it is linked only where jdk.management exists. */
  private static final class HotSpotFlags {
    static String read(String flag) {
      try {
        HotSpotDiagnosticMXBean vm =
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return vm == null ? "" : vm.getVMOption(flag).getValue();
      } catch (IllegalArgumentException noSuchFlag) {
        return "";
      }
    }
  }
}
