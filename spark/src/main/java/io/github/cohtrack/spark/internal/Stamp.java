package io.github.cohtrack.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A file's name, size and time of change, which tell whether it is still the same. */
record Stamp(String name, long size, long modified) implements Serializable {
  private static final long ABSENT = -1;

  static Stamp of(FileSystem files, Path folder, String name) throws IOException {
    return Locations.status(files, Locations.child(folder, name))
        .map(status -> new Stamp(name, status.getLen(), status.getModificationTime()))
        .orElse(new Stamp(name, ABSENT, ABSENT));
  }

  static Stamp parse(String text) {
    String[] fields = text.split(" ", 3);
    if (fields.length < 3) {
      throw new IllegalArgumentException("Not a stamp: " + text);
    }
    return new Stamp(fields[2], Long.parseLong(fields[0]), Long.parseLong(fields[1]));
  }

  boolean exists() {
    return size != ABSENT;
  }

  @Override
  public String toString() {
    return size + " " + modified + " " + name;
  }
}
