package org.dispatchplanner.input.yaml;

import java.util.Locale;

/** Writes text so that YAML reads it back as it was. */
public final class YamlText {
  private YamlText() {}

  /** Bare where that is safe in every YAML version, and quoted otherwise. */
  public static String scalar(String text) {
    boolean safe =
        text.matches("\\p{L}([\\p{L}\\d _.-]*[\\p{L}\\d])?")
            && !text.matches("(?i)y|n|yes|no|on|off|true|false|null");
    return safe ? text : quoted(text);
  }

  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
              } else if (Character.isISOControl(c)
                  || c == 0x2028
                  || c == 0x2029
                  || c == 0xFEFF
                  || c == 0xFFFE
                  || c == 0xFFFF) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }
}
