package io.github.cohtrack.io;

import static io.github.cohtrack.io.Fixtures.channelsOf;
import static io.github.cohtrack.io.Fixtures.samplesOf;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.cohtrack.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real recordings and other projects' test files, against readings by independent programs. */
class PublicFilesTest {
  /** The list's names for channels that we call otherwise. */
  private static final Map<String, String> OUR_NAMES =
      Map.of(
          "ch0",
          "1",
          "ch1",
          "2",
          "stimulus",
          "1",
          "spike_time_us",
          "1",
          "data[0] (C order)",
          "LOC",
          "data[1] (C order)",
          "ROC",
          "EEG.values*scale+offset",
          "EEG",
          "probeA07e.values",
          "probeA07e",
          "EEG F1-Ref",
          "1");

  @TestFactory
  Stream<DynamicTest> everyFileReadsAsListed() throws IOException {
    String list = Files.readString(TestData.file("expected-readings.json"));
    List<JsonObject> entries = objects(JsonParser.parseString(list).getAsJsonObject(), "files");
    assertThat(entries).hasSizeGreaterThan(40);
    return entries.stream()
        .map(
            entry -> {
              String path = entry.get("path").getAsString();
              return DynamicTest.dynamicTest(
                  path, () -> check(TestData.file(path), entry.getAsJsonObject("expected")));
            });
  }

  private static List<JsonElement> items(JsonObject parent, String key) {
    return parent.has(key) ? parent.getAsJsonArray(key).asList() : List.of();
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return items(parent, key).stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static void check(Path file, JsonObject expected) {
    ReadOptions options = ReadOptions.standard();
    if (file.endsWith("grasshopper_stimulus1.txt")) {
      options = options.withTimeUnit("us");
    }
    try (Recording recording = Recording.open(file, options)) {
      checkListing(recording, expected);
    }
    List<double[]> lines = new ArrayList<>();
    objects(expected, "variables").forEach(variable -> addLines(variable, lines));
    if (!lines.isEmpty() && !expected.has("sample_rate")) {
      assertThat(channelsOf(file)).hasSameSizeAs(lines);
      for (int i = 0; i < lines.size(); i++) {
        assertThat(samplesOf(file, "" + (i + 1))).containsExactly(lines.get(i), within(1e-12));
      }
      return;
    }
    assertThat(objects(expected, "first_channels"))
        .isNotEmpty()
        .allSatisfy(channel -> checkSamples(file, channel));
  }

  private static void checkListing(Recording recording, JsonObject expected) {
    List<Channel> channels = recording.channels();
    if (expected.has("channels")) {
      assertThat(channels).extracting(Channel::name).isEqualTo(strings(expected, "channels"));
    }
    if (expected.has("units")) {
      assertThat(channels).extracting(Channel::unit).isEqualTo(strings(expected, "units"));
    }
    if (expected.has("sample_rates")) {
      assertThat(channels)
          .extracting(c -> Double.toString(c.rate()))
          .isEqualTo(strings(expected, "sample_rates"));
    }
    JsonElement rate =
        expected.has("rate_from_timestamps")
            ? expected.get("rate_from_timestamps")
            : expected.get("sample_rate");
    if (rate != null && rate.isJsonPrimitive()) {
      // Muse's first and last stamps give 255.92 Hz; all of them together give the nominal 256.
      double tolerance = expected.has("rate_from_timestamps") ? 0.1 : 0;
      assertThat(channels)
          .allSatisfy(c -> assertThat(c.rate()).isCloseTo(rate.getAsDouble(), within(tolerance)));
    } else if (rate != null && rate.isJsonObject()) {
      assertThat(channels.get(0).rate())
          .isCloseTo(rate.getAsJsonObject().get("EMG").getAsDouble(), within(1e-3));
      assertThat(channels.get(1).rate())
          .isCloseTo(rate.getAsJsonObject().get("ACC/GYRO").getAsDouble(), within(1e-3));
    }
    if (expected.has("annotation_count")) {
      assertThat(recording.events()).hasSize(expected.get("annotation_count").getAsInt());
    }
    for (JsonElement item : items(expected, "first_annotations")) {
      JsonArray parts = item.getAsJsonArray();
      double duration = parts.get(1).isJsonNull() ? 0 : parts.get(1).getAsDouble();
      assertThat(recording.events())
          .contains(new Event(parts.get(0).getAsDouble(), duration, parts.get(2).getAsString()));
    }
    if (expected.has("status_low16_values")) {
      List<String> codes =
          strings(expected, "status_low16_values").stream()
              .filter(code -> !code.equals("0"))
              .toList();
      assertThat(recording.events()).extracting(Event::label).hasSameElementsAs(codes);
    }
    for (String onset : strings(expected, "record_onsets")) {
      double from = Double.parseDouble(onset);
      assertThat(recording.read(List.of("1"), from, from + 1).get(0).samples()).doesNotContain(NaN);
    }
  }

  private static List<String> strings(JsonObject parent, String key) {
    return items(parent, key).stream().map(JsonElement::getAsString).toList();
  }

  /** The list joins the records of a file with gaps, so NaN is left out. */
  private static void checkSamples(Path file, JsonObject channel) {
    String name = channel.get("name").getAsString();
    double[] samples =
        Arrays.stream(samplesOf(file, OUR_NAMES.getOrDefault(name, name)))
            .filter(v -> !Double.isNaN(v))
            .toArray();
    double mean = Arrays.stream(samples).average().orElseThrow();
    double deviation =
        Math.sqrt(Arrays.stream(samples).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    double tolerance = 1e-9 * (Math.abs(mean) + deviation);
    double[] first =
        items(channel, "first5").stream().mapToDouble(JsonElement::getAsDouble).toArray();
    assertThat(samples.length).as(name).isEqualTo(channel.get("n").getAsInt());
    assertThat(Arrays.copyOf(samples, first.length))
        .as(name)
        .containsExactly(first, within(tolerance));
    assertThat(mean).as(name).isCloseTo(channel.get("mean").getAsDouble(), within(tolerance));
    assertThat(deviation).as(name).isCloseTo(channel.get("std").getAsDouble(), within(tolerance));
  }

  /** The small arrays are listed whole: each line along the long axis is a channel. */
  private static void addLines(JsonObject variable, List<double[]> lines) {
    JsonElement values = variable.get("values");
    if (values == null || !values.isJsonArray() || variable.toString().contains("\"<U")) {
      return;
    }
    List<Integer> shape = items(variable, "shape").stream().map(JsonElement::getAsInt).toList();
    double[] flat = flatten(values).mapToDouble(JsonElement::getAsDouble).toArray();
    int length = Collections.max(shape);
    int count = flat.length / length;
    boolean timeFirst = shape.get(0) == length;
    for (int i = 0; i < count; i++) {
      int line = i;
      lines.add(
          IntStream.range(0, length)
              .mapToDouble(t -> flat[timeFirst ? t * count + line : line * length + t])
              .toArray());
    }
  }

  private static Stream<JsonElement> flatten(JsonElement nested) {
    return nested.isJsonArray()
        ? nested.getAsJsonArray().asList().stream().flatMap(PublicFilesTest::flatten)
        : Stream.of(nested);
  }
}
