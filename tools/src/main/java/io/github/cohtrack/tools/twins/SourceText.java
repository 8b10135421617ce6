package io.github.cohtrack.tools.twins;

import java.util.Collection;
import java.util.TreeSet;

/** The text of a generated class, built a line at a time. */
final class SourceText {
  private final StringBuilder body = new StringBuilder();
  private int depth;

  /** Starts a text that stands within so many braces. */
  SourceText(int depth) {
    this.depth = depth;
  }

  void append(String text) {
    body.append(text);
  }

  void line(String line) {
    body.append(line.isEmpty() ? "" : "  ".repeat(depth)).append(line).append('\n');
  }

  void open(String header) {
    line(header + " {");
    depth++;
  }

  void close() {
    depth--;
    line("}");
  }

  String body() {
    return body.toString();
  }

  /** Returns a whole file, with those of the imports that the body uses. */
  static String file(String packageName, Collection<String> imports, String body) {
    StringBuilder file = new StringBuilder("package " + packageName + ";\n\n");
    for (String line : new TreeSet<>(imports)) {
      String name = line.substring(line.lastIndexOf('.') + 1, line.length() - 1);
      if (name.equals("*") || body.matches("(?s).*\\b" + name + "\\b.*")) {
        file.append(line).append('\n');
      }
    }
    return file + "\n" + body;
  }
}
