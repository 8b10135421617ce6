package io.github.cohtrack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.methods.Wording;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A command's streams. Results go to standard output, and all else to standard error. */
final class Console {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressBar progress;
  private final Set<String> said = new HashSet<>();
  private @Nullable IOException outFailure;
  private boolean quiet;
  private Wording wording = new Wording(List.of());

  /** The program that read our output has ended, as {@code head} does. That is no error. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** {@code terminal} tells whether a person watches {@code err}, so that lines can be redrawn. */
  Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new PrintWriter(new Watched(out), false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
    this.progress = new ProgressBar(this.err, terminal, System::nanoTime);
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Boolean.getBoolean("cohtrack.terminal"));
  }

  void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  /** From now on, messages cite these options where the library cites Java's methods. */
  void useWording(Wording wording) {
    this.wording = wording;
  }

  Wording wording() {
    return wording;
  }

  InputStream in() {
    return in;
  }

  /** Buffered until {@link #flushOut}, which is called when the command ends. */
  PrintWriter out() {
    progress.erase();
    return out;
  }

  /** Sends what was printed, and throws if that cannot be done. */
  void flushOut() {
    out.flush();
    if (outFailure != null) {
      String reason = String.valueOf(outFailure.getMessage());
      throw reason.contains("Broken pipe")
          ? new ReaderGone()
          : Checks.invalid("Cannot write to standard output: %s.", reason);
    }
  }

  /** A listener for the share of the work that is done. */
  DoubleConsumer progress() {
    return quiet ? done -> {} : progress::show;
  }

  /** Something that was inferred or adjusted. Each is shown once, and none under --quiet. */
  void note(String text) {
    if (!quiet) {
      say("Note: " + text);
    }
  }

  /** Something that bears on the result. Each is shown once, also under --quiet. */
  void warn(String text) {
    say("Warning: " + text);
  }

  /** A reader's notes, of which some are warnings. */
  void report(List<String> notes, List<String> warnings) {
    notes.forEach(
        text -> {
          if (warnings.contains(text)) {
            warn(text);
          } else {
            note(text);
          }
        });
  }

  void error(String text) {
    out.flush();
    say("Error: " + text);
  }

  private void say(String line) {
    if (said.add(line)) {
      progress.erase();
      err.println(wording.of(line));
    }
  }

  /** Keeps the failure that a PrintWriter would swallow. */
  private final class Watched extends FilterOutputStream {
    Watched(OutputStream target) {
      super(target);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      try {
        out.write(bytes, from, count);
      } catch (IOException e) {
        outFailure = e;
      }
    }
  }
}
