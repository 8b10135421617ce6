package io.github.cohtrack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.SignalTable;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;

/** One run of the command line. Arguments may be anything: paths and numbers become text. */
record Cli(int status, String out, String err) {
  static Cli run(Object... args) {
    return feeding("", args);
  }

  /** With this text on standard input. */
  static Cli feeding(String input, Object... args) {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), false, words(args));
  }

  /** As if a person watched standard error, which then shows the progress bar. */
  static Cli onTerminal(Object... args) {
    return run(InputStream.nullInputStream(), true, words(args));
  }

  private static Cli run(InputStream in, boolean terminal, List<String> args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new Console(in, out, err, terminal));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** In a JVM of its own, with the Vector API and these flags, such as -Xmx256m. */
  static Cli forked(List<String> jvmFlags, Object... args) {
    List<String> flags = new ArrayList<>(jvmFlags);
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(module -> flags.add("--add-modules=" + module.getName()));
    return forked(flags, Main.class, args);
  }

  /** Any main class in a JVM with just these flags. The JVM's own warnings are left out. */
  static Cli forked(List<String> jvmFlags, Class<?> main, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmFlags);
    command.addAll(List.of("-Djava.awt.headless=true", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(words(args));
    Cli run = of(new ProcessBuilder(command));
    return new Cli(run.status, run.out, run.err.replaceAll("(?m)^(WARNING:|Picked up) .*\\R", ""));
  }

  static Cli of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("cohtrack", ".out");
      Path err = Files.createTempFile("cohtrack", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the process ends").isTrue();
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toList();
  }

  /** Writes signals as a recording, in the format that the file's ending names. */
  static Path recording(Path file, Signal... signals) {
    ResultFiles.write(SignalTable.of("test", List.of(signals)), file);
    return file;
  }

  /** Asserts that the file is a PNG with something drawn on it. */
  static void assertPicture(Path file) {
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      int width = image.getWidth();
      int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
      assertThat(Arrays.stream(pixels).filter(Cli::isColoured).count()).isGreaterThan(width / 2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isColoured(int rgb) {
    return (rgb & 0xff) != ((rgb >> 16) & 0xff);
  }

  /** Asserts exit status 0. */
  Cli succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts exit status 2 and one error line, after any notes, that has all these parts. */
  void refused(String... parts) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err.lines().filter(line -> !line.startsWith("Note: ")))
        .singleElement()
        .asString()
        .startsWith("Error: ")
        .contains(parts);
  }
}
