package org.dispatchplanner.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The matrices that a MATLAB file spells out. The file is never run, so code is refused. */
final class MatlabTables {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*(?:\\w+\\.)?(bus|gen|gencost)\\s*(=\\s*\\[|=|\\(.*\\)\\s*=(?!=))(.*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

  /** A row's entries as they were typed, so that only those in use need be numbers. */
  record Row(String place, List<String> values) {
    double at(int column) {
      String text = values.get(column);
      if (!NUMBER.matcher(text).matches()) {
        throw new InputException(
            place,
            "column "
                + (column + 1)
                + " is "
                + Problems.quote(text)
                + "; give a plain, finite number");
      }
      return Double.parseDouble(text.replaceAll("[dD]", "e"));
    }
  }

  private final String file;
  private final Problems problems;
  private final Map<String, List<Row>> tables = new HashMap<>();
  private @Nullable List<Row> open;

  MatlabTables(InputFile source, Problems problems) {
    this.file = source.path().toString();
    this.problems = problems;
    int number = 0;
    boolean inComment = false;
    String carried = "";
    for (String line : source.text().content().lines().toList()) {
      number++;
      inComment = line.strip().equals("%{") || (inComment && !line.strip().equals("%}"));
      String code = inComment ? "" : carried + line.replaceFirst("[%#].*", "");
      carried = code.contains("...") ? code.substring(0, code.indexOf("...")) + " " : "";
      if (carried.isEmpty()) {
        read(code, file + ", line " + number);
      }
    }
    if (open != null) {
      problems.add(file, "a matrix is never closed, so the file may be cut short; copy it again");
    }
  }

  private void read(String code, String place) {
    String rest = code;
    Matcher assignment = ASSIGNMENT.matcher(code);
    if (open == null && assignment.matches()) {
      if (!assignment.group(2).endsWith("[")) {
        refuseCode(place);
        return;
      }
      open = new ArrayList<>();
      tables.put(assignment.group(1), open);
      rest = assignment.group(3);
    }
    List<Row> rows = open;
    if (rows == null) {
      return;
    }
    int close = rest.indexOf(']');
    Stream.of((close < 0 ? rest : rest.substring(0, close)).split(";"))
        .filter(row -> !row.isBlank())
        .forEach(row -> rows.add(new Row(place, List.of(row.strip().split("[\\s,]+")))));
    if (close >= 0) {
      open = null;
      if (!rest.substring(close + 1).matches("[\\s;]*")) {
        refuseCode(place);
      }
    }
  }

  private void refuseCode(String place) {
    problems.add(
        place,
        "this line computes the data, and cases are read, not run; load the case in MATPOWER and write it out with savecase");
  }

  List<Row> rows(String name, int leastColumns) {
    List<Row> rows = tables.getOrDefault(name, List.of());
    if (rows.isEmpty()) {
      problems.add(file, "there is no mpc." + name + " matrix; a case needs bus, gen and gencost");
    }
    // Rows of costs may differ in length; elsewhere that shows a missing or stray entry.
    rows.stream()
        .filter(
            row ->
                row.values().size() < leastColumns
                    || (!name.equals("gencost")
                        && row.values().size() != rows.get(0).values().size()))
        .forEach(
            row ->
                problems.add(
                    row.place(),
                    "this row of mpc."
                        + name
                        + " has "
                        + row.values().size()
                        + " entries; give every row the same number, at least "
                        + leastColumns));
    return rows;
  }
}
