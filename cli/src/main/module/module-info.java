/** The command line. It has no API, and is open so that picocli can fill in its options. */
open module io.github.cohtrack.cli {
  requires static org.jspecify;
  requires com.google.gson;
  requires info.picocli;
  requires io.github.cohtrack;
  requires io.github.cohtrack.io;
  requires io.github.cohtrack.plot;
}
