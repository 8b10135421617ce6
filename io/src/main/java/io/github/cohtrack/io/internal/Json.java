package io.github.cohtrack.io.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/** Makes JSON text that is pure ASCII, so that it survives any terminal's encoding. */
public final class Json {
  /** All on one line, with a space after each colon and comma. */
  public static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  /** Writes one JSON value. */
  public interface Content {
    void writeTo(JsonWriter json) throws IOException;
  }

  private Json() {}

  public static String text(FormattingStyle style, Content content) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(style);
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Gson has no setting for this. Such characters occur only within strings.
    StringBuilder ascii = new StringBuilder();
    text.toString()
        .chars()
        .forEach(
            c -> {
              if (c > '~') {
                ascii.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                ascii.append((char) c);
              }
            });
    return ascii.toString();
  }
}
