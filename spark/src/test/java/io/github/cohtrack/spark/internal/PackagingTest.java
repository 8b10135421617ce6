package io.github.cohtrack.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingTest {
  @Test
  void theJarHoldsNoClassThatAClusterCouldHaveToo() throws IOException {
    try (JarFile jar = new JarFile(Cluster.JOB_JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .anyMatch(name -> name.endsWith("/shaded/jtransforms/fft/DoubleFFT_1D.class"))
          .allMatch(name -> name.startsWith("io/github/cohtrack/"));
    }
  }

  @Test
  void theManualsExamplesCompile(@TempDir Path folder) throws IOException {
    String page = Files.readString(Cluster.MODULE.resolve("../docs/spark.md"));
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Path source = folder.resolve("Example.java");
      Files.writeString(
          source,
          "import io.github.cohtrack.spark.*; import java.util.*; import org.apache.spark.sql.*;"
              + " class Example { void run() {\n"
              + example
              + "}}");
      String classes = Cluster.JOB_JAR + File.pathSeparator + Cluster.sparkClasspath();
      ByteArrayOutputStream complaints = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, complaints, "-proc:none", "-cp", classes, source.toString());
      assertThat(status).as(complaints.toString(UTF_8)).isZero();
    }
  }
}
