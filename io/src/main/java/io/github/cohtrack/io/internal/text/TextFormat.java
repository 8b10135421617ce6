package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.Format;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.Source;
import java.io.IOException;
import java.util.List;

/** Delimited text, with a column or a line for each channel. */
public final class TextFormat implements Format {
  @Override
  public String name() {
    return "delimited text";
  }

  @Override
  public List<String> endings() {
    return List.of("csv", "tsv", "txt");
  }

  @Override
  public boolean recognises(String head, String ending) {
    return Encodings.isText(head);
  }

  @Override
  public Source open(Input input) throws IOException {
    Head head = Head.ofFile(input);
    Table table = new Table(input, head);
    if (SidewaysText.suits(input, head, table)) {
      return SidewaysText.open(input, table);
    }
    Limits.checkChannels(input, table.width);
    return new TextSource(input, table);
  }
}
