package org.dispatchplanner.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.report.text.Json;
import org.eclipse.jetty.http.HttpStatus;

/** The page's own files, and the examples. Only those that are listed here can be asked for. */
final class Resources {
  private static final Set<String> FILES =
      Set.of(
          "index.html",
          "page.css",
          "icon.svg",
          "echarts.common.min.js",
          "main.js",
          "api.js",
          "dom.js",
          "state.js",
          "words.js",
          "files.js",
          "reading.js",
          "sheet.js",
          "layout.js",
          "choices.js",
          "runs.js",
          "solve.js",
          "whatif.js",
          "compare.js",
          "book.js",
          "chart.js",
          "history.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "svg",
          "image/svg+xml");

  private record Example(String file, String title, String about) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example("system.xlsx", "A workbook", "A few units, laid out as you might"),
          new Example("regional-day.yaml", "A committed day", "Which units to start, and when"),
          new Example(
              "storage-day.yaml",
              "Storage and trade",
              "A battery, hydro, a market and a carbon cap"),
          new Example("four-zone-day.yaml", "A network", "Four zones, with a price at each"),
          new Example(
              "forty-unit.yaml", "Forty units", "Valve points, where heuristics are tested"),
          new Example("korea-140.yaml", "140 units", "One hour of the Korean system"));

  private Resources() {}

  static Optional<Reply> file(String path) throws IOException {
    String asked = path.equals("/") ? "index.html" : path.substring(1);
    for (String name : FILES) {
      if (name.equals(asked)) {
        return Optional.of(
            new Reply(
                Objects.requireNonNull(TYPES.get(InputFile.extensionOf(Path.of(name)))),
                ByteBuffer.wrap(bytes("static/" + name))));
      }
    }
    return Optional.empty();
  }

  static List<Json> examples() {
    return EXAMPLES.stream()
        .map(
            example ->
                new Json()
                    .put("file", example.file)
                    .put("title", example.title)
                    .put("about", example.about))
        .toList();
  }

  static InputFile example(String asked) throws IOException {
    String name =
        EXAMPLES.stream()
            .map(Example::file)
            .filter(asked::equals)
            .findFirst()
            .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND_404, "there is no such example"));
    return InputFile.of(Path.of(name), bytes("examples/" + name));
  }

  private static byte[] bytes(String name) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
