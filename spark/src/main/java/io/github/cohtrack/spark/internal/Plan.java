package io.github.cohtrack.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * How one state of a recording is cut into blocks. It is saved, so that a rerun need not open the
 * recording.
 *
 * @param files the recording's own file, then its companions
 */
record Plan(String recording, List<Stamp> files, int blockChannels, int blocks)
    implements Serializable {

  /** What the names of all files about this recording start with. */
  static String idOf(String recording) {
    return Locations.digest(recording, 12);
  }

  /** Throws IllegalArgumentException unless the plan is whole. */
  static Plan from(Properties saved) {
    Function<String, String> value = key -> saved.getProperty(key, "");
    return new Plan(
        value.apply("recording"),
        Stream.of(value.apply("files").split("/")).map(Stamp::parse).toList(),
        Integer.parseInt(value.apply("block_channels")),
        Integer.parseInt(value.apply("blocks")));
  }

  Map<String, String> toMap() {
    return Map.of(
        "recording", recording,
        "files", stamps(),
        "block_channels", Integer.toString(blockChannels),
        "blocks", Integer.toString(blocks));
  }

  /** The names of the blocks' files. They are the same in every attempt and every run. */
  List<String> fileNames() {
    String prefix = prefix();
    return IntStream.range(0, blocks).mapToObj(block -> fileName(prefix, block)).toList();
  }

  String fileName(int block) {
    return fileName(prefix(), block);
  }

  boolean isCurrent(Configuration conf) throws IOException {
    Path path = new Path(recording);
    for (Stamp file : files) {
      if (!file.equals(Stamp.of(Locations.fileSystem(path, conf), path.getParent(), file.name()))) {
        return false;
      }
    }
    return true;
  }

  private String fileName(String prefix, int block) {
    return prefix + "-" + (block + 1) + "-of-" + blocks + ".parquet";
  }

  private String prefix() {
    return idOf(recording) + "-" + Locations.digest(stamps() + "/" + blockChannels, 8);
  }

  /** A slash is the one character that no name holds. */
  private String stamps() {
    return files.stream().map(Stamp::toString).collect(Collectors.joining("/"));
  }
}
