package org.dispatchplanner.input.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Header;

/** Tables with a row for each period and each unit or region, as databases export them. */
final class LongForm {
  private static final Set<String> KEYS =
      Set.of("unit", "name", "generator", "plant", "region", "zone", "area");

  private LongForm() {}

  /** Such a table with a column for each unit or region; any other as it is. */
  static Layout spread(Layout table, ColumnMap map) {
    List<Series> keys =
        table.values().stream()
            .filter(
                column ->
                    column.header().mentions(KEYS)
                        && TimeRole.of(column.header()) == null
                        && !column.header().mentions(Set.of("time"))
                        && column.cells().stream().allMatch(Cell::isText))
            .toList();
    List<Series> figures =
        table.values().stream()
            .filter(
                column -> column.hasFigures() && !column.header().mentions(Set.of("id", "ptid")))
            .toList();
    if (keys.size() != 1 || figures.size() != 1 || table.times().isEmpty()) {
      return table;
    }
    List<Cell> names = keys.get(0).cells();
    Collection<List<Integer>> groups =
        IntStream.range(0, names.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> names.get(row).text(), LinkedHashMap::new, Collectors.toList()))
            .values();
    List<Integer> first = groups.iterator().next();
    if (!groups.stream().allMatch(rows -> labelsOf(table, rows).equals(labelsOf(table, first)))) {
      return table;
    }
    Series amount = figures.get(0);
    List<Series> columns = new ArrayList<>();
    for (List<Integer> rows : groups) {
      Cell name = names.get(rows.get(0));
      Header header = map.header(name.text());
      // The key's own header, such as Region, says what the new column is one of.
      List<String> words =
          Stream.of(header, keys.get(0).header(), amount.header())
              .flatMap(part -> part.words().stream())
              .toList();
      columns.add(
          new Series(
              new Header(name.text(), words, List.of(), amount.header().measure()),
              name,
              amount.at(rows).cells()));
    }
    return new Layout(
        table.block(),
        table.times().stream().map(column -> column.at(first)).toList(),
        columns.stream().filter(column -> !map.ignores(column.name())).toList());
  }

  private static List<String> labelsOf(Layout table, List<Integer> rows) {
    return table.times().stream()
        .flatMap(column -> column.at(rows).cells().stream())
        .map(Cell::text)
        .toList();
  }
}
