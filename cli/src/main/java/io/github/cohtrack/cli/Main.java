package io.github.cohtrack.cli;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code cohtrack}. */
public final class Main {
  private static final int BAD_USAGE_OR_INPUT = 2;
  private static final long MEGABYTE = 1 << 20;

  private Main() {}

  /** Runs one command. Exits with 2 for wrong usage or input; 1 and a stack trace mean a bug. */
  public static void main(String[] args) {
    VectorModule.beginLoading();
    System.exit(run(List.of(args), Console.system()));
  }

  static int run(List<String> args, Console console) {
    try {
      dispatch(args, console);
      console.flushOut();
      return 0;
    } catch (Console.ReaderGone e) {
      return 0;
    } catch (InvalidInputException e) {
      // The library names the JVM flag, but not how the launcher takes it.
      console.error(
          String.valueOf(e.getMessage()).replace("with -Xmx.", "with -Xmx in COHTRACK_JAVA_OPTS."));
    } catch (IOException | UncheckedIOException e) {
      console.error("Reading or writing failed: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
      console.error(
          Checks.format(
              "Out of memory: the Java heap is limited to %d MB. Choose fewer channels or a shorter"
                  + " time range, or raise the limit, as with COHTRACK_JAVA_OPTS=-Xmx%dm.",
              heap, 2 * heap));
    }
    return BAD_USAGE_OR_INPUT;
  }

  private static void dispatch(List<String> args, Console console) throws IOException {
    String first = args.isEmpty() ? "help" : args.get(0);
    List<String> rest = new ArrayList<>(args.subList(Math.min(1, args.size()), args.size()));
    switch (first) {
      case "--version", "-V" -> console.out().println("cohtrack " + Version.current());
      case "help", "--help", "-h" -> {
        if (rest.isEmpty()) {
          console.out().print(Commands.overview());
        } else {
          Commands.named(rest.get(0)).execute(List.of("--help"), console);
        }
      }
      default -> Commands.named(first).execute(rest, console);
    }
  }
}
