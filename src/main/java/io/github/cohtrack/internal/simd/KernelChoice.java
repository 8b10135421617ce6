package io.github.cohtrack.internal.simd;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Says whether this JVM moves to the Vector API kernels or stays on their scalar twins.
 *
 * @param reason why this was chosen, and for scalar kernels what would enable SIMD
 */
public record KernelChoice(boolean simd, String reason) {
  static KernelChoice forThisJvm() {
    Optional<String> obstacle = obstacleInThisJvm();
    if (obstacle.isPresent()) {
      return new KernelChoice(false, obstacle.get());
    }
    boolean masks = masksAreFast(Kernels.LANES, System.getProperty("os.arch", ""));
    return new KernelChoice(
        true,
        "C2 compiles "
            + 64 * Kernels.LANES
            + "-bit vectors with FMA here"
            + (masks ? "" : ", but not the oscillators' comparisons"));
  }

  /** On x86, C2 has no masks of two lanes, so every comparison would box its vectors. */
  static boolean masksAreFast(int width, String architecture) {
    return width > 2 || !architecture.matches("amd64|x86.*|i.86");
  }

  private static Optional<String> obstacleInThisJvm() {
    if (Kernels.FORCED.equals("scalar")) {
      return Optional.of("-D" + Kernels.PROPERTY + "=scalar asks for them");
    }
    if (Kernels.VECTOR_WIDTH == 0) {
      return Optional.of(
          "the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
    }
    if (Kernels.VECTOR_WIDTH < 2) {
      return Optional.of("the JVM offers no vectors of 128 bits or more on this CPU");
    }
    if (!Fused.AVAILABLE) {
      return Optional.of("fused multiply-add is missing from the CPU, or off by -XX:-UseFMA");
    }
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return Optional.of("the JIT's settings cannot be read; add the module jdk.management");
    }
    return obstacle(System.getProperty("java.vm.name", ""), Jvm::flag);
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
    return Optional.empty();
  }
}
