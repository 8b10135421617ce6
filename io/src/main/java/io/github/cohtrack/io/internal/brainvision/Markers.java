package io.github.cohtrack.io.internal.brainvision;

import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.Timeline;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The markers of a BrainVision recording, and the pauses that they reveal. */
final class Markers {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

  /** One marker. Its clock time is in seconds, and is NaN if the marker has no date. */
  private record Marker(String type, String description, long row, long size, double clock) {}

  private final Input input;
  private final List<Marker> markers = new ArrayList<>();

  Markers(Input input) {
    this.input = input;
  }

  void addAll(IniFile file) {
    for (Map.Entry<String, String> entry : file.section("Marker Infos").entrySet()) {
      List<String> fields = IniFile.fields(entry.getValue(), 6);
      long position = file.whole(fields.get(2), "a marker's position");
      long size = file.whole(fields.get(3), "a marker's size");
      // Positions count from 1, but some writers put the first segment at 0.
      long row = Math.max(0, position - 1);
      markers.add(new Marker(fields.get(0), fields.get(1), row, size, clock(fields.get(5))));
    }
    markers.sort(Comparator.comparingLong(Marker::row));
  }

  private static double clock(String date) {
    try {
      return date.matches("\\d{20}")
          ? (double) LocalDateTime.parse(date.substring(0, 14), DATE).toEpochSecond(ZoneOffset.UTC)
              + Integer.parseInt(date.substring(14)) * 1e-6
          : Double.NaN;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /**
   * Adds the pauses to a timeline. After a pause, a recording goes on with a dated New Segment
   * marker. Segments that are epochs are joined without gaps.
   */
  void placeSegments(Timeline timeline, boolean epoched) {
    Marker previous = null;
    int joins = 0;
    for (Marker marker : markers) {
      if (!marker.type.equalsIgnoreCase("New Segment")
          || marker.row >= timeline.rows()
          || (previous != null && marker.row == previous.row)) {
        continue;
      }
      double samples =
          previous == null ? Double.NaN : (marker.clock - previous.clock) * timeline.rate();
      if (previous != null
          && !epoched
          && samples > (double) (marker.row - previous.row) - 1
          && samples < 1e12) {
        timeline.resume(marker.row, timeline.sampleOf(previous.row) + Math.round(samples));
      } else if (marker.row > 0) {
        joins++;
      }
      previous = marker;
    }
    timeline.noteGaps(input);
    if (joins > 0) {
      input.note(
          "its %d segments are laid end to end; the 'New Segment' events mark the joins.",
          joins + 1);
    }
  }

  /** The markers as events, each labelled by its description or, if it has none, by its type. */
  List<Event> events(Timeline timeline) {
    List<Event> events = new ArrayList<>();
    for (Marker marker : markers) {
      if (marker.row > timeline.rows()) {
        input.warn("markers that lie past the end of the data are left out.");
        break;
      }
      double duration = marker.size > 1 ? (double) marker.size / timeline.rate() : 0;
      String label = marker.description.isEmpty() ? marker.type : marker.description;
      Limits.addEvent(input, events, timeline.timeOf(marker.row), duration, label);
    }
    return events;
  }
}
