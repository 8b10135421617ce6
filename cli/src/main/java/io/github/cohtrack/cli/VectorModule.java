package io.github.cohtrack.cli;

/**
 * Loads the Vector API into a running JVM. With {@code --add-modules} instead, every run begins
 * with a warning that nothing switches off, and cannot use the archived module graph.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private static final Thread LOADER = new Thread(VectorModule::load, "cohtrack-vector-module");

  private VectorModule() {}

  /** Starts loading, which then overlaps with the parsing of options. */
  static void beginLoading() {
    LOADER.setDaemon(true);
    LOADER.start();
  }

  /** Must precede the choice of kernels. Returns at once if loading never began. */
  static void awaitLoading() {
    try {
      LOADER.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Uses the JDK's own loader for optional modules, which this jar's manifest opens to us. */
  private static void load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException notOnThisJvm) {
      // The scalar kernels take over, and `backends` names the flag that brings SIMD back.
    }
  }
}
