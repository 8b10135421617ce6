package io.github.cohtrack.tools.radix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the library's package of radix passes: {@code tools/run radix.RadixGenerator}. */
public final class RadixGenerator {
  private static final List<Integer> FIRST_RADICES = List.of(2, 3, 4, 5, 8, 10, 16);

  /** The planner puts a radix of 16 first, so that one never joins. */
  private static final List<Integer> JOIN_RADICES = List.of(2, 3, 4, 5, 8, 10);

  /** The lengths that a short lone transform leaves to each lane. */
  private static final List<Integer> WHOLE_LENGTHS = List.of(8, 16);

  private static final String PACKAGE = "io.github.cohtrack.internal.fft.kernel.generated";

  private static final String HEADER =
      "// Generated: do not edit. Change the generator, then run `tools/run"
          + " radix.RadixGenerator`.\n";

  private static final String PACKAGE_INFO =
      """

      /** The unrolled passes of the FFT, which {@code FftKernels} describes. */
      @NullMarked
      package %s;

      import org.jspecify.annotations.NullMarked;
      """;

  private static final String WORK_AREA =
      """
      package %s;

      /** The layout of the work area that a first pass fills. */
      public final class WorkArea {
        /**
         * The vectors in a row: both parts of a point for each column that the next pass may join, and
         * one spare that spreads rows over the cache. As a constant, it lets C2 drop bounds checks.
         */
        public static final int FIRST_PITCH = %s;

        private WorkArea() {}
      }
      """;

  private static final String SCALAR_CLASS =
      """
      package %1$s;

      /** The passes of radix %2$s, for one transform at a time. */
      public final class SingleRadix%2$s {
        private static final int PITCH = WorkArea.FIRST_PITCH;
      %3$s
        private SingleRadix%2$s() {}
      %4$s}
      """;

  private static final String VECTOR_IMPORTS =
      """
      package %1$s;

      import static io.github.cohtrack.internal.simd.Species.DOUBLES;
      import static io.github.cohtrack.internal.simd.Species.WIDTH;
      import static jdk.incubator.vector.DoubleVector.broadcast;
      import static jdk.incubator.vector.DoubleVector.fromArray;

      import jdk.incubator.vector.DoubleVector;

      """;

  private static final String VECTOR_CLASS =
      VECTOR_IMPORTS
          + """
      /**
       * The passes of radix %2$s, for one transform in each lane. They are written out in full, because C2
       * boxes vectors that cross a call.
       */
      public final class VectorRadix%2$s {
        private static final int PITCH = WorkArea.FIRST_PITCH * WIDTH;
      %3$s
        private VectorRadix%2$s() {}
      %4$s}
      """;

  private static final String WHOLE_CLASS =
      VECTOR_IMPORTS
          + """
      /** A whole transform of %2$s points in each lane, as {@code LoneFftKernels} describes. */
      public final class VectorWhole%2$s {
      %3$s
        private VectorWhole%2$s() {}
      %4$s}
      """;

  private RadixGenerator() {}

  public static void main(String[] args) throws IOException {
    write(folder());
    System.out.println("Wrote " + folder());
  }

  /** Returns the folder of the generated package in this checkout. */
  static Path folder() {
    String root = System.getProperty("cohtrack.root", ".");
    return Path.of(root, "src/main/java", PACKAGE.replace('.', '/'));
  }

  /** Brings a folder up to date, and deletes any file in it that is no longer generated. */
  static void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    Map<String, String> sources = sources();
    for (String name : staleFiles(folder)) {
      String source = sources.get(name);
      if (source == null) {
        Files.delete(folder.resolve(name));
      } else {
        Files.writeString(folder.resolve(name), source);
      }
    }
  }

  /** Returns the names of the files in a folder that are missing, different or left over. */
  static List<String> staleFiles(Path folder) throws IOException {
    Map<String, String> present = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        present.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    Map<String, String> wanted = sources();
    return Stream.concat(present.keySet().stream(), wanted.keySet().stream())
        .distinct()
        .filter(name -> !present.getOrDefault(name, "").equals(wanted.get(name)))
        .toList();
  }

  /** Returns the text of each file, by its name. */
  private static Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    sources.put("package-info.java", PACKAGE_INFO.formatted(PACKAGE));
    int firstPitch = 2 * Collections.max(JOIN_RADICES) + 1;
    sources.put("WorkArea.java", WORK_AREA.formatted(PACKAGE, firstPitch));
    for (Twin twin : Twin.values()) {
      for (int radix : FIRST_RADICES) {
        List<Pass.Kind> kinds =
            JOIN_RADICES.contains(radix)
                ? List.of(Pass.Kind.FIRST, Pass.Kind.JOIN)
                : List.of(Pass.Kind.FIRST);
        String template = twin == Twin.SCALAR ? SCALAR_CLASS : VECTOR_CLASS;
        sources.put(
            twin.classPrefix + "Radix" + radix + ".java", radixClass(template, twin, radix, kinds));
      }
    }
    for (int length : WHOLE_LENGTHS) {
      sources.put(
          "VectorWhole" + length + ".java",
          radixClass(WHOLE_CLASS, Twin.VECTOR, length, List.of(Pass.Kind.WHOLE)));
    }
    sources.replaceAll((name, source) -> HEADER + source);
    return sources;
  }

  private static String radixClass(String template, Twin twin, int radix, List<Pass.Kind> kinds) {
    Map<String, Double> constants = new TreeMap<>();
    StringBuilder methods = new StringBuilder();
    for (Pass.Kind kind : kinds) {
      Pass pass = new Pass(twin, kind, radix);
      Butterflies.describe(radix, pass);
      methods.append(pass.method());
      pass.constants().forEach(constant -> constants.put(constant.name(), constant.value()));
    }
    StringBuilder fields = new StringBuilder();
    constants.forEach(
        (name, value) ->
            fields.append("  private static final double " + name + " = " + value + ";\n"));
    return template.formatted(PACKAGE, radix, fields, methods);
  }
}
