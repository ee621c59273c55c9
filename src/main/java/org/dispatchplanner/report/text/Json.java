package org.dispatchplanner.report.text;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** A JSON object under construction. Members keep their order, and numbers every digit. */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /**
   * Adds a member, or replaces one in its place.
   *
   * @param value null, text, a boolean, a number, a {@code double[]}, a {@code Json}, or a list of
   *     these; a number that is not finite becomes null
   */
  public Json put(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** The text of the whole object, ending in a line feed. */
  public String text() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(new Indented(), text)) {
      write(out, this);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator out, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Json object) {
      out.writeStartObject();
      object.members.forEach((name, member) -> write(out.writeName(name), member));
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      list.forEach(item -> write(out, item));
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(out, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Double number) {
      writeNumber(out, number);
    } else if (value instanceof Integer || value instanceof Long) {
      out.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else {
      throw new IllegalArgumentException("JSON has no form for a " + value.getClass());
    }
  }

  private static void writeNumber(JsonGenerator out, double number) {
    if (Double.isFinite(number)) {
      out.writeNumber(number == 0 ? 0 : number);
    } else {
      out.writeNull();
    }
  }

  /** One member a line, with each list on a single line. */
  private static final class Indented extends ObjectWriteContext.Base {
    @Override
    public PrettyPrinter getPrettyPrinter() {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectNameValueSpacing(Separators.Spacing.AFTER)
              .withArrayElementSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      return new DefaultPrettyPrinter(separators)
          .withObjectIndenter(new DefaultIndenter("  ", "\n"))
          .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
    }
  }
}
