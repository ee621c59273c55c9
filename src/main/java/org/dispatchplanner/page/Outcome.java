package org.dispatchplanner.page;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.excel.BookView;
import org.dispatchplanner.report.text.Json;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** What a finished run, or a stored day, has to show and to download. */
final class Outcome {
  private final String command;
  private final Map<String, Supplier<Book>> books = new LinkedHashMap<>();
  private final Map<String, Download> downloads = new LinkedHashMap<>();
  private final Json facts = new Json();

  /** A book is several times the size of its result, and can be laid out again. */
  private final Map<String, SoftReference<Book>> laidOut = new HashMap<>();

  /** Makes a file's content when it is asked for. */
  interface Content {
    byte[] bytes() throws IOException;
  }

  /** Its kind is "workbook", "json", or "input" for a file that the command needs. */
  private record Download(String kind, Content content) {}

  /** The command would repeat the run; it may be empty. */
  Outcome(String command) {
    this.command = command;
  }

  Outcome showing(String name, Supplier<Book> book) {
    books.put(name, book);
    return this;
  }

  Outcome offering(String kind, String name, Content content) {
    downloads.put(name, new Download(kind, content));
    return this;
  }

  Outcome stating(String name, @Nullable Object value) {
    facts.put(name, value);
    return this;
  }

  synchronized Book book(String name) {
    Book book = laidOut.getOrDefault(name, new SoftReference<>(null)).get();
    if (book == null) {
      book = found(books.get(name)).get();
      laidOut.put(name, new SoftReference<>(book));
    }
    return book;
  }

  Json json() {
    Json sheets = new Json();
    books.keySet().forEach(name -> sheets.put(name, BookView.sheetNames(book(name))));
    return new Json()
        .put("command", command)
        .put("books", sheets)
        .put("facts", facts)
        .put(
            "downloads",
            downloads.entrySet().stream()
                .map(
                    file -> new Json().put("name", file.getKey()).put("kind", file.getValue().kind))
                .toList());
  }

  /** The routes by which the page reads an outcome, which it names by the parameter {@code of}. */
  static Map<String, Route> routes(Function<String, Outcome> byId) {
    Function<Call, BookView> sheet =
        call ->
            found(
                BookView.ofSheet(
                        byId.apply(call.text("of")).book(call.text("book")), call.text("sheet"))
                    .orElse(null));
    return Map.of(
        "GET /api/sheet", call -> Reply.of(sheet.apply(call).blocks()),
        "GET /api/table",
            call ->
                Reply.of(
                    sheet
                        .apply(call)
                        .table(call.count("top"), call.count("skipped"), call.text("find"))),
        "GET /api/download",
            call ->
                Reply.ofFile(
                    found(byId.apply(call.text("of")).downloads.get(call.text("name")))
                        .content
                        .bytes()));
  }

  private static <T> T found(@Nullable T part) {
    if (part == null) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "this result has no such part; reload the page");
    }
    return part;
  }
}
