package org.dispatchplanner.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.Messages;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.yaml.YamlFields;
import org.dispatchplanner.input.yaml.YamlNode;
import org.dispatchplanner.input.yaml.YamlText;
import org.jspecify.annotations.Nullable;

/**
 * The user's own account of a table whose headers are missing or of no help: where its data lies,
 * and what each column holds by its letter.
 *
 * @param file {@link #SYSTEM}, what the file is given as, such as "demand", or its name, in which a
 *     * stands for any text
 * @param sheet empty for a file that has only one
 * @param across whether the table lies on its side, so that rows and columns change places below
 * @param from the first row of data, from 0
 * @param to the last; {@link #TO_THE_END} for all that follow
 * @param meanings by column, from 0
 * @param place in the mapping file
 */
public record TableLayout(
    String file,
    String sheet,
    boolean across,
    int from,
    int to,
    SortedMap<Integer, String> meanings,
    String place) {
  public static final String SYSTEM = "system";
  public static final int TO_THE_END = Integer.MAX_VALUE;

  /** Reports what is wrong in an entry of a mapping file's {@code tables}. */
  static TableLayout read(YamlFields fields) {
    fields.allowOnly(List.of("file", "sheet", "from", "to", "columns", "rows"));
    fields.require("file", "give system, demand, or the file's name");
    String file = Objects.requireNonNullElse(fields.text("file"), "");
    if (fields.has("file")
        && !file.matches("(?is)system|demand|reserve(_down)?|availability|tables|.*[.*].*")) {
      fields.problem(
          "file",
          "file is "
              + Problems.quote(file)
              + "; give system, demand, reserve, availability, tables, or a name such as load.csv");
    }
    boolean across = fields.has("rows");
    if (across && fields.has("columns")) {
      fields.problem(
          "rows", "both rows and columns are given; keep those that hold one figure each");
    }
    String key = across ? "rows" : "columns";
    fields.require(key, "say what each holds, as in {A: name, B: max_mw}");
    fields.require(
        "from",
        across
            ? "give the letter of the first column of data"
            : "give the number of the first row of data");
    int from = position(fields, "from", fields.text("from"), across, 0);
    int to = position(fields, "to", fields.text("to"), across, TO_THE_END);
    if (to < from) {
      fields.problem("to", "to lies before from; exchange them");
    }
    SortedMap<Integer, String> meanings = new TreeMap<>();
    YamlFields lines = fields.fields(key);
    if (lines != null) {
      for (YamlNode.Entry entry : lines.entries()) {
        String meaning = lines.text(entry.value(), entry.key());
        if (meaning != null
            && meanings.put(position(lines, entry.key(), entry.key(), !across, 0), meaning)
                != null) {
          lines.problem(entry.key(), Problems.quote(entry.key()) + " is given twice; keep one");
        }
      }
    }
    meanings.values().removeIf(String::isBlank);
    return new TableLayout(
        file,
        Objects.requireNonNullElse(fields.text("sheet"), ""),
        across,
        from,
        to,
        meanings,
        fields.place("file"));
  }

  private static int position(
      YamlFields fields, String key, @Nullable String text, boolean isColumn, int whenAbsent) {
    if (text == null) {
      return whenAbsent;
    }
    if (!text.matches(isColumn ? "[A-Za-z]{1,4}" : "[1-9]\\d{0,7}")) {
      fields.problem(
          key,
          Problems.quote(text)
              + (isColumn
                  ? " is no column; give its letter, such as B"
                  : " is no row; give its number, such as 2"));
      return whenAbsent;
    }
    return isColumn ? Cell.columnOf(text) : Integer.parseInt(text) - 1;
  }

  /** A row's number, or a column's letters. */
  public static String label(int position, boolean isColumn) {
    return isColumn ? Cell.letters(position) : Integer.toString(position + 1);
  }

  /** The meanings, by the columns' letters or the rows' numbers. */
  public Map<String, String> labelledMeanings() {
    Map<String, String> labelled = new LinkedHashMap<>();
    meanings.forEach((position, meaning) -> labelled.put(label(position, !across), meaning));
    return labelled;
  }

  /** As an entry of a mapping file. */
  String text() {
    StringBuilder text = new StringBuilder("  - file: " + YamlText.scalar(file));
    if (!sheet.isEmpty()) {
      text.append("\n    sheet: ").append(YamlText.quoted(sheet));
    }
    text.append("\n    from: ").append(label(from, across));
    if (to != TO_THE_END) {
      text.append("\n    to: ").append(label(to, across));
    }
    text.append(across ? "\n    rows:" : "\n    columns:").append(meanings.isEmpty() ? " {}" : "");
    labelledMeanings()
        .forEach(
            (label, meaning) ->
                text.append("\n      ")
                    .append(label)
                    .append(": ")
                    .append(YamlText.quoted(meaning)));
    return text.append('\n').toString();
  }

  boolean isOfFile(String givenAs, String name) {
    String pattern =
        Stream.of(file.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    return file.equalsIgnoreCase(givenAs) || name.matches("(?iu)" + pattern);
  }

  boolean isOfSheet(Grid grid) {
    return sheet.isEmpty() || sheet.equalsIgnoreCase(grid.name());
  }

  /** Whether a cell lies among the rows of data, in whichever column. */
  boolean spans(Cell cell) {
    int line = across ? cell.column() : cell.row();
    return line >= from && line <= to;
  }

  /** The table alone, under its meanings as headers. Each header has its first cell's address. */
  Grid cutFrom(Grid sheet, ReadingLog log) {
    Grid view = across ? sheet.transposed() : sheet;
    Grid columns = view.rowsWhere(row -> spans(view.cell(row, 0))).compact().transposed();
    List<String> unsaid =
        IntStream.range(0, columns.height())
            .filter(column -> columns.filled(column).stream().anyMatch(Cell::isFigure))
            .map(column -> fieldOf(columns.cell(column, 0)))
            .filter(field -> !meanings.containsKey(field))
            .mapToObj(field -> label(field, !across))
            .toList();
    if (!unsaid.isEmpty()) {
      log.warn(
          sheet.place(),
          "the figures of the %s %s were not read; give each a meaning, or ignore",
          across ? "rows" : "columns",
          Messages.listed(unsaid));
    }
    Grid body =
        columns
            .rowsWhere(
                column -> !meaningAt(columns.cell(column, 0)).equalsIgnoreCase(ColumnMap.IGNORE))
            .compact()
            .transposed();
    if (body.height() == 0) {
      throw Problems.refusal(
          sheet.place(),
          "the table that is laid out holds nothing; choose where its data lies, and what each %s means",
          across ? "row" : "column");
    }
    Set<Integer> filled = body.row(0).stream().map(this::fieldOf).collect(Collectors.toSet());
    meanings.forEach(
        (field, meaning) -> {
          if (!filled.contains(field) && !meaning.equalsIgnoreCase(ColumnMap.IGNORE)) {
            log.warn(
                sheet.place(),
                "%s %s should hold %s, but is empty",
                across ? "row" : "column",
                label(field, !across),
                Problems.quote(meaning));
          }
        });
    return body.under(body.row(0).stream().map(this::meaningAt).toList());
  }

  private String meaningAt(Cell cell) {
    return meanings.getOrDefault(fieldOf(cell), ColumnMap.IGNORE);
  }

  private int fieldOf(Cell cell) {
    return across ? cell.row() : cell.column();
  }
}
