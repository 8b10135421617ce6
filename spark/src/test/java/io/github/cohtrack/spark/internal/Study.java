package io.github.cohtrack.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cohtrack.Signal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small recordings, written for a test. */
final class Study {
  static final double RATE = 256;

  private Study() {}

  /** Channels c1, c2, ... with a share of common noise. Their samples are whole numbers. */
  static List<Signal> channels(int count, int samples, long seed) {
    Random random = new Random(seed);
    double[] common = random.doubles(samples, -1, 1).toArray();
    List<Signal> channels = new ArrayList<>();
    for (int c = 1; c <= count; c++) {
      double[] values = new double[samples];
      Arrays.setAll(values, i -> (int) (1000 * (common[i] + random.nextGaussian())));
      channels.add(Signal.of(values, RATE).withName("c" + c));
    }
    return channels;
  }

  /** An EDF file with records of one second, in which a digital unit is a physical one. */
  static Path edf(Path file, List<Signal> channels) throws IOException {
    int records = (int) (channels.get(0).length() / channels.get(0).rate());
    int count = channels.size();
    StringBuilder header = new StringBuilder(String.format("%-168s01.01.2000.00.00", "0"));
    header.append(String.format("%-52s%-8s%-8s%-4s", 256 * (count + 1), records, 1, count));
    channels.forEach(c -> header.append(String.format("%-16s", c.name())));
    header.append(" ".repeat(88 * count));
    header.append(("-32768  ".repeat(count) + "32767   ".repeat(count)).repeat(2));
    header.append(" ".repeat(80 * count));
    channels.forEach(c -> header.append(String.format("%-8s", (int) c.rate())));
    header.append(" ".repeat(32 * count));
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length() + 2 * channels.stream().mapToInt(Signal::length).sum())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header.toString().getBytes(UTF_8));
    for (int record = 0; record < records; record++) {
      for (Signal channel : channels) {
        int rate = (int) channel.rate();
        for (int i = 0; i < rate; i++) {
          bytes.putShort((short) channel.samples()[record * rate + i]);
        }
      }
    }
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes.array());
  }

  /** A BrainVision header that names this data file. */
  static Path vhdr(Path file, String dataFile, int channels) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            Brain Vision Data Exchange Header File Version 1.0
            [Common Infos]
            DataFile=%s
            DataFormat=BINARY
            DataOrientation=VECTORIZED
            NumberOfChannels=%s
            SamplingInterval=3906.25
            [Binary Infos]
            BinaryFormat=INT_16
            [Channel Infos]
            """
                .formatted(dataFile, channels));
    IntStream.rangeClosed(1, channels).forEach(c -> text.append("Ch" + c + "=c" + c + ",,1\n"));
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static void eeg(Path file, List<Signal> channels) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * channels.size() * channels.get(0).length())
            .order(ByteOrder.LITTLE_ENDIAN);
    channels.forEach(c -> Arrays.stream(c.samples()).forEach(v -> bytes.putShort((short) v)));
    Files.write(file, bytes.array());
  }

  /** The names in a folder, each with the time of its last change. */
  static Map<String, FileTime> listing(Path folder) throws IOException {
    Map<String, FileTime> listing = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        listing.put(file.getFileName().toString(), Files.getLastModifiedTime(file));
      }
    }
    return listing;
  }
}
