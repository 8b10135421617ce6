package io.github.cohtrack.tools.twins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Brings the library's scalar twins and switches up to date: {@code tools/twins}. */
public final class TwinGenerator {
  static final String SUBPACKAGE = ".generated.twins";

  private static final String HEADER =
      "// Generated: do not edit. Change the vector class or its interface, then run"
          + " `tools/twins`.\n";

  private static final String PACKAGE_INFO =
      """
      /** The scalar twins of the vector kernels, and the classes that switch between the two. */
      @NullMarked
      package %s;

      import org.jspecify.annotations.NullMarked;
      """;

  private TwinGenerator() {}

  /** The one argument is the library's source folder. */
  public static void main(String[] args) throws IOException {
    try {
      write(Path.of(args[0])).forEach(file -> System.out.println("Updated " + file.getFileName()));
    } catch (IllegalArgumentException refusal) {
      System.err.println(refusal.getMessage());
      System.exit(1);
    }
  }

  static String packageFor(String kernelPackage) {
    return kernelPackage.replaceFirst("\\.generated$", "") + SUBPACKAGE;
  }

  /** Rewrites or deletes the stale files below a source folder, and returns them. */
  static List<Path> write(Path sources) throws IOException {
    Map<Path, String> wanted = wanted(sources);
    List<Path> stale = staleFiles(sources);
    for (Path file : stale) {
      if (wanted.containsKey(file)) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, wanted.get(file));
      } else {
        Files.delete(file);
      }
    }
    return stale;
  }

  /** Returns the generated files that are missing, different or left over. */
  static List<Path> staleFiles(Path sources) throws IOException {
    Map<Path, String> present = new TreeMap<>();
    for (Path file : files(sources, ".*" + SUBPACKAGE + ".[\\w-]+\\.java")) {
      present.put(file, Files.readString(file));
    }
    Map<Path, String> wanted = wanted(sources);
    return Stream.concat(present.keySet().stream(), wanted.keySet().stream())
        .distinct()
        .filter(file -> !present.getOrDefault(file, "").equals(wanted.get(file)))
        .toList();
  }

  private static Map<Path, String> wanted(Path sources) throws IOException {
    Map<Path, String> wanted = new TreeMap<>();
    for (Path file : files(sources, ".*(simd|kernel|generated).Vector\\w+\\.java")) {
      JavaSource vector = new JavaSource(Files.readString(file));
      String twins = packageFor(vector.packageName());
      Path folder = sources.resolve(twins.replace('.', '/'));
      wanted.put(folder.resolve("package-info.java"), PACKAGE_INFO.formatted(twins));
      wanted.put(folder.resolve(ScalarTwin.nameFor(vector) + ".java"), ScalarTwin.of(vector));
      Path familyFile = file.resolveSibling(vector.name().replaceFirst("Vector", "") + ".java");
      if (Files.exists(familyFile)) {
        JavaSource family = new JavaSource(Files.readString(familyFile));
        wanted.put(folder.resolve(Switch.nameFor(family) + ".java"), Switch.of(family));
      }
    }
    wanted.replaceAll((file, text) -> HEADER + text);
    return wanted;
  }

  private static List<Path> files(Path sources, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(file -> file.toString().matches(pattern)).toList();
    }
  }
}
