package io.github.cohtrack.io.internal;

import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.Event;
import java.io.IOException;
import java.util.List;

/** The reader of one open file. Its {@link Input} owns whatever has to be closed. */
public interface Source {
  /** A stretch of one channel, within its bounds, to be read into the whole of an array. */
  @SuppressWarnings("ArrayRecordComponent") // A destination, never compared.
  record Request(int channel, long first, double[] into) {
    public long end() {
      return first + into.length;
    }
  }

  String format();

  /** At least one, each with at least one sample. */
  List<Channel> channels();

  /** Fills all requests, which name different channels, with physical values; gaps are NaN. */
  void read(List<Request> requests) throws IOException;

  default List<Event> events() throws IOException {
    return List.of();
  }

  /** For a file with clock times, the clock's reading in seconds at time 0; else NaN. */
  default double clockAtZero() {
    return Double.NaN;
  }

  /** Why a channel has no rate, and the remedy. */
  default String howToGiveRate() {
    return "it does not state its sampling rate. Give it in Hz with ReadOptions.withRate.";
  }
}
