package org.dispatchplanner.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dispatchplanner.input.Amount;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.verify.TrueCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableLayoutTest {
  private static final String UNITS = "{A: name, B: max_mw, C: linear}";

  @TempDir Path folder;

  private LoadedSystem read(String fleet, String load, String tables) throws IOException {
    return SystemReader.read(
        Files.writeString(folder.resolve("fleet.csv"), fleet),
        ReadOptions.NONE
            .withDemand(
                load.isEmpty()
                    ? null
                    : new Amount.InFile(Files.writeString(folder.resolve("load-0706.csv"), load)))
            .withColumnMap(
                Files.writeString(folder.resolve("columns.yaml"), "tables: [" + tables + "]")));
  }

  @Test
  void readsTablesWithNoHeaders() throws IOException {
    PowerSystem system =
        read(
                "G1,100,20\nG2,50,30\n",
                "7,60000,5000\n8,90000,6000\n",
                "{file: system, from: 1, columns: "
                    + UNITS
                    + "}, {file: demand, from: 1, columns: {A: ignore, B: demand (kW), C: demand (kW)}}")
            .system();
    assertThat(system.units())
        .extracting(Unit::name, Unit::maxMw)
        .containsExactly(tuple("G1", 100.0), tuple("G2", 50.0));
    assertThat(system.demandMw()).isEqualTo(Profile.of(65, 96));
  }

  @Test
  void readsATableOnItsSideAndAFileByItsName() throws IOException {
    PowerSystem system =
        read(
                "Nimi,G1,G2\nMW,100,50\nMW,20,30\n",
                "x,y\n1,60\n2,70\n",
                "{file: system, from: B, rows: {1: name, 2: max_mw, 3: linear}}, {file: load-*.csv, from: 2, columns: {A: hour, B: demand}}")
            .system();
    assertThat(system.units())
        .extracting(Unit::maxMw, unit -> TrueCost.perHour(unit, 1))
        .containsExactly(tuple(100.0, 20.0), tuple(50.0, 30.0));
    assertThat(system.demandMw()).isEqualTo(Profile.of(60, 70));
  }

  @Test
  void readsTwoTablesOfOneSheetAndWarnsOfEveryFigureLeft() throws IOException {
    LoadedSystem source =
        read(
            "G1,100,20,7\nG2,50,30,8\n1,60\n2,70\nsum,130\n",
            "",
            "{file: system, from: 1, to: 2, columns: "
                + UNITS
                + "}, {file: system, from: 3, to: 4, columns: {A: hour, B: demand}}");
    assertThat(source.system().demandMw()).isEqualTo(Profile.of(60, 70));
    assertThat(source.warnings())
        .anyMatch(warning -> warning.contains("cell B5: this figure"))
        .anyMatch(warning -> warning.contains("the columns \"D\" were not read"));
  }

  @Test
  void anErrorNamesTheUsersOwnCell() {
    assertThatThrownBy(
            () ->
                read(
                    "Otsikko\n\nG1,100,20\nG2,kysy,30\n",
                    "5\n",
                    "{file: system, from: 3, columns: " + UNITS + "}"))
        .hasMessageContaining("cell B4")
        .hasMessageContaining("kysy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from: B, columns: {A: name}|is no row",
        "from: 1, columns: {2: name}|is no column",
        "from: 3, to: 2, columns: {A: name}|to lies before from",
        "columns: {A: name}|from is missing",
        "from: 1, columns: {A: name, a: max_mw}|given twice",
        "from: 9, columns: {A: name}|holds nothing",
        "from: 1, sheet: Other, columns: {A: name}|has no sheet",
        "from: 1, columns: {A: nonsense}|not a header that the planner knows"
      })
  void refusesALayoutThatCannotBeFollowed(String layout, String words) {
    assertThatThrownBy(() -> read("G1,100,20\n", "5\n", "{file: system, " + layout + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aMapsOwnTextReadsBackTheSameAndItsAdviceKeepsTheLayouts() throws IOException {
    ColumnMap map =
        ColumnMap.read(
            Files.writeString(
                folder.resolve("a.yaml"),
                "columns: {'Teho \"x\"': max_mw}\ntables: [{file: '*.csv', sheet: '1', from: Z, to: AB, rows: {7: 'no'}}]"),
            new ReadingLog());
    ColumnMap copy =
        ColumnMap.read(Files.writeString(folder.resolve("b.yaml"), map.text()), new ReadingLog());
    assertThat(copy.meanings()).isEqualTo(Map.of("teho \"x\"", "max_mw"));
    assertThat(copy.tables())
        .singleElement()
        .extracting(
            TableLayout::file,
            TableLayout::sheet,
            TableLayout::from,
            TableLayout::to,
            TableLayout::meanings)
        .containsExactly("*.csv", "1", 25, 27, Map.of(6, "no"));
    assertThat(map.advice(Map.of("Hinta", List.of("linear"))))
        .contains("to: AB", "\"Hinta\": linear");
  }

  @Test
  void aColumnThatIsMissingDrawsAWarning() throws IOException {
    assertThat(
            read(
                    "G1,100,20\n",
                    "5\n",
                    "{file: system, from: 1, columns: {A: name, B: max_mw, C: linear, D: quadratic}}")
                .warnings())
        .anyMatch(warning -> warning.contains("column D should hold \"quadratic\", but is empty"));
  }

  @Test
  void aLayoutOfNoKnownFileIsRefused() {
    assertThatThrownBy(
            () -> read("G1,100,20\n", "5\n", "{file: sytem, from: 1, columns: " + UNITS + "}"))
        .hasMessageContaining("file is \"sytem\"");
  }
}
