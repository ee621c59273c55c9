package org.dispatchplanner.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A row of the figures that a paper prints, which are kept as resources beside this class. */
record PaperRow(CSVRecord cells) {
  static List<PaperRow> allOf(String table) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (CSVParser parser =
        format.parse(new InputStreamReader(resource(table + ".csv"), StandardCharsets.UTF_8))) {
      return parser.stream().map(PaperRow::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream resource(String name) {
    return Objects.requireNonNull(
        PaperRow.class.getResourceAsStream(name), () -> name + " is missing from the build");
  }

  boolean has(String column) {
    return cells.isMapped(column) && !text(column).isEmpty();
  }

  String text(String column) {
    return cells.get(column);
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  int whole(String column) {
    return Integer.parseInt(text(column));
  }

  /** Each of the columns best, mean and worst that holds a figure. */
  List<Experiment.Claim> costClaims() {
    return Stream.of(Statistic.BEST, Statistic.MEAN, Statistic.WORST)
        .filter(statistic -> has(statistic.label))
        .map(statistic -> new Experiment.Claim(statistic, number(statistic.label)))
        .toList();
  }

  /** g1 at the start and end, then g2. */
  List<Double> riskLevels() {
    return Stream.of("g1_start", "g1_end", "g2_start", "g2_end").map(this::number).toList();
  }
}
