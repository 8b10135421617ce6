package io.github.cohtrack.spark.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Result;
import io.github.cohtrack.io.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what one block adds to the three tables. */
final class BlockRows {
  private final JobSettings job;
  private final String recording;
  private final List<Channel> channels;
  private final TableFile results;
  private final RecordingFiles files;
  private final Flattener flattener;
  private final List<List<Object>> errors = new ArrayList<>();
  private final List<List<Object>> warnings = new ArrayList<>();
  private @Nullable InvalidInputException refusal;
  private boolean hasResults;

  BlockRows(
      JobSettings job,
      String recording,
      List<Channel> channels,
      TableFile results,
      RecordingFiles files) {
    this.job = job;
    this.recording = recording;
    this.channels = channels;
    this.results = results;
    this.files = files;
    flattener = new Flattener(job);
  }

  void accept(Pair pair, Result result) {
    Subject subject = Subject.of(recording, channels, pair);
    results.add(subject.labels(), flattener.columns(result));
    Stream.concat(result.notes().stream(), result.warnings().stream())
        .forEach(remark -> warnings.add(subject.saying(job.reworded(remark))));
    hasResults = true;
  }

  void refuse(Pair pair, InvalidInputException reason) {
    loseToChannel(pair, reason);
    refusal = job.reworded(reason);
  }

  /** A refusal that might not recur must not be committed, so it fails the whole block. */
  void loseToChannel(Pair pair, InvalidInputException reason) {
    if (!Failure.isLasting(reason)) {
      throw reason;
    }
    String message = String.valueOf(files.inUsersTerms(reason).getMessage());
    errors.add(Subject.of(recording, channels, pair).saying(job.reworded(message)));
  }

  void note(String note) {
    warnings.add(Subject.whole(recording).saying(job.reworded(note)));
  }

  /**
   * Where the settings suit none of a recording's pairs, the recording has failed.
   *
   * @param alike whether all its channels have the same times, so that one block speaks for all
   */
  void requireSomeUse(boolean alike) {
    if (alike && !hasResults && refusal != null) {
      throw refusal;
    }
  }

  List<List<Object>> errors() {
    return errors;
  }

  List<List<Object>> warnings() {
    return warnings;
  }
}
