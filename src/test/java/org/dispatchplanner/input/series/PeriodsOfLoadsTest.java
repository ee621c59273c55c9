package org.dispatchplanner.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.Amount;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.Tables;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.PowerSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How long the periods of a load table are, and whether they follow on. */
class PeriodsOfLoadsTest {
  private static final String FLEET =
      "units: [{name: G, min_mw: 0, max_mw: 900, cost: {linear: 10}}]";

  @TempDir Path folder;

  private LoadedSystem read(String fleet, String load, ReadOptions options) throws IOException {
    Path system =
        Files.writeString(
            folder.resolve(fleet.startsWith("units") ? "system.yaml" : "system.csv"), fleet);
    return SystemReader.read(
        system, options.withDemand(new Amount.InFile(Tables.write(folder, load))));
  }

  private PowerSystem read(String load) throws IOException {
    return read(FLEET, load, ReadOptions.NONE).system();
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(row)
        .collect(Collectors.joining("~", header + "~", ""));
  }

  /** A low night, with a morning and an evening peak, and some noise. */
  private static String load(int count, int perDay) {
    Random noise = new Random(1);
    return rows(
        "Load",
        count,
        row -> {
          double angle = 2 * Math.PI * row / perDay;
          return Long.toString(
              Math.round(
                  400
                      - 100 * Math.cos(angle)
                      - 70 * Math.cos(2 * angle + 1)
                      + 10 * noise.nextGaussian()));
        });
  }

  @ParameterizedTest
  @CsvSource({
    "17520, 48, 30",
    "17568, 48, 30",
    "35040, 96, 15",
    "35136, 96, 15",
    "17520, 24, 60",
    "35040, 48, 30",
    "672, 96, 15",
    "96, 96, 60",
    "576, 288, 5",
    "96, 24, 60",
    "48, 24, 60"
  })
  void theDailyCycleTimesUnlabelledRows(int count, int perDay, double minutes) throws IOException {
    assertThat(read(load(count, perDay)).horizon().intervalMinutes()).isEqualTo(minutes);
  }

  @Test
  void aYearWithNoCycleNeedsItsInterval() throws IOException {
    String flat = rows("Load", 17520, row -> "100");
    assertThatThrownBy(() -> read(flat))
        .hasMessageContainingAll("30 minutes", "interval_minutes", "Interval (minutes)");
    for (String fleet :
        List.of(
            FLEET + "\ninterval_minutes: 30",
            "Unit,Pmax,Linear\nG,900,10\nInterval (minutes),30\n")) {
      assertThat(read(fleet, flat, ReadOptions.NONE).system().horizon().intervalMinutes())
          .isEqualTo(30);
    }
  }

  @Test
  void theSystemsOwnIntervalOutranksTheCycle() throws IOException {
    assertThat(
            read(FLEET + "\ninterval_minutes: 60", load(96, 96), ReadOptions.NONE)
                .system()
                .horizon()
                .intervalMinutes())
        .isEqualTo(60);
  }

  @Test
  void rowsByYearAreNotQuietlyHours() throws IOException {
    assertThat(read(FLEET, "Year,Load~2030,50~2031,60", ReadOptions.NONE).warnings())
        .anyMatch(line -> line.contains("taken as hours"));
  }

  @Test
  void numberedColumnsOverWholeDaysAreBuses() throws IOException {
    assertThat(
            read(rows("1,2,3,4,5", 48, row -> "10.5,0,80,30," + row)).demandMw().stream().toArray())
        .hasSize(48)
        .startsWith(120.5, 121.5);
  }

  @Test
  void numberedColumnsOfOneSizeMayBeDays() {
    assertThatThrownBy(
            () -> read(rows("1,2,3,4,5,6,7", 24, row -> "90,91,95,92,93,80," + (70 + row))))
        .hasMessageContaining("fill in");
  }

  @Test
  void aSquareOfFiguresReadsOnceItsRowsAreNamed() throws IOException {
    String hours =
        IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).collect(Collectors.joining(","));
    String loads = "50,".repeat(23) + "60";
    assertThatThrownBy(() -> read(rows(hours, 3, row -> loads)))
        .hasMessageContaining("headed Bus or Day");
    assertThat(
            read(rows("Day," + hours, 3, row -> (row + 1) + "," + loads)).demandMw().stream()
                .toArray())
        .hasSize(72)
        .endsWith(50, 60);
    assertThat(
            read(rows("Bus," + hours, 3, row -> (row + 1) + "," + loads)).demandMw().stream()
                .toArray())
        .hasSize(24)
        .endsWith(150, 180);
  }

  private double[] afterFillingIn(String table, String line, String meaning) throws IOException {
    String message = catchThrowableOfType(InputException.class, () -> read(table)).getMessage();
    Path map =
        Files.writeString(
            folder.resolve("map.yaml"),
            message
                .substring(message.indexOf("format: 1"))
                .replaceAll("(\"(" + line + ")\":) ", "$1 " + meaning));
    return read(FLEET, table, ReadOptions.NONE.withColumnMap(map)).system().demandMw().stream()
        .toArray();
  }

  @Test
  void oneOfSeveralSheetsCanBeMarked() throws IOException {
    assertThat(
            afterFillingIn(
                "@Old~Hour;Load~1;5~2;6~@New~Hour;Load~1;7~2;8~@Spare~Hour;Load~1;1~2;2",
                "New",
                "demand"))
        .containsExactly(7, 8);
  }

  @Test
  void hoursThatStartAgainCanFollowOn() throws IOException {
    assertThat(afterFillingIn("round,hour,load~0,1,5~0,2,6~1,1,7~1,2,8", "round|hour", "ignore"))
        .containsExactly(5, 6, 7, 8);
  }

  @Test
  void numberedDaysCarryTheirPeriodsOn() throws IOException {
    assertThat(
            read(rows("Day,Period,Load", 96, row -> (row / 48 + 1) + "," + (row % 48 + 1) + ",100"))
                .demandMw()
                .length())
        .isEqualTo(96);
  }

  @Test
  void aLeadingZeroMayBeAHeader() throws IOException {
    assertThat(read(FLEET, "0~500~400~450", ReadOptions.NONE).warnings())
        .anyMatch(line -> line.contains("if it is a header"));
  }

  @Test
  void unlabelledTotalsAtTheFootAreNoPeriods() throws IOException {
    assertThat(read(rows("Hour,Load", 24, row -> row + ",100") + "~,2400~,100").demandMw().length())
        .isEqualTo(24);
  }

  @Test
  void aWholeCountOfHoursStandsInForLostTimes() throws IOException {
    LocalDateTime start = LocalDateTime.of(2026, 1, 1, 1, 0);
    assertThat(
            read(rows(
                    "Hour,Time,Load",
                    48,
                    row -> (row + 1) + "," + (row % 24 == 23 ? "" : start.plusHours(row)) + ",100"))
                .demandMw()
                .length())
        .isEqualTo(48);
  }

  @Test
  void hoursWithOnlyAWeeklyPatternStayHours() throws IOException {
    assertThat(
            read(rows("Load", 168 * 8, row -> row % 168 < 96 ? "300" : "100"))
                .horizon()
                .intervalMinutes())
        .isEqualTo(60);
  }

  @Test
  void midnightMayCarryTheDateOfTheDayThatItEnds() throws IOException {
    PowerSystem system =
        read(
            rows(
                "Time,Load",
                48,
                row -> LocalDate.of(2026, 6, 1 + row / 24) + " " + (row + 1) % 24 + ":00,100"));
    assertThat(system.demandMw().length()).isEqualTo(48);
    assertThat(system.horizon().start()).isEqualTo(LocalDateTime.of(2026, 6, 1, 0, 0));
  }

  @Test
  void aScenarioAndATimeNeedNoHeaders() throws IOException {
    IntFunction<String> row =
        hour ->
            "s"
                + hour / 120
                + "x,"
                + String.format(Locale.ROOT, "01-%d %02d:00", 13 + hour % 120 / 24, hour % 24)
                + ",100";
    assertThat(read(rows(",,Demand", 120, row)).demandMw().length()).isEqualTo(120);
    assertThatThrownBy(() -> read(rows(",,Demand", 240, row))).hasMessageContaining("one scenario");
  }

  private static String withNoYear(int count, IntUnaryOperator hour) {
    DateTimeFormatter form = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT);
    return rows(
        "Period,Scenario,Level,Node_1,Node_2",
        count,
        row ->
            "2030,a,"
                + form.format(LocalDateTime.of(2030, 1, 30, 0, 0).plusHours(hour.applyAsInt(row)))
                + "+01:00,10,20");
  }

  @Test
  void oneScenarioOfDatesWithNoYearFollowsOn() throws IOException {
    assertThat(read(withNoYear(96, row -> row)).demandMw().stream().toArray())
        .hasSize(96)
        .containsOnly(30);
    assertThatThrownBy(() -> read(withNoYear(96, row -> row < 48 ? row : row + 24)))
        .hasMessageContaining("leaves a gap");
  }

  private static String hoursWithout(String from, Predicate<String> dropped) {
    return Stream.iterate(LocalDateTime.parse(from), time -> time.plusHours(1))
        .limit(240)
        .map(LocalDateTime::toString)
        .filter(dropped.negate())
        .map(time -> time + ",100")
        .collect(Collectors.joining("~", "Time,Load~", ""));
  }

  @Test
  void anExportMayDropTheWrongHourOfASpringNight() throws IOException {
    String table = hoursWithout("2026-03-04T00:00", "2026-03-08T01:00"::equals);
    LoadedSystem loaded = read(FLEET, table, ReadOptions.NONE);
    assertThat(loaded.system().demandMw().length()).isEqualTo(239);
    assertThat(loaded.warnings()).anyMatch(line -> line.contains("out of step"));
    assertThatThrownBy(
            () -> read(FLEET, table, ReadOptions.NONE.withTimeZone(ZoneId.of("America/Denver"))))
        .hasMessageContaining("leave out the time zone");
  }

  @Test
  void theRepeatedHourKeepsItsRowUnderAnyLabel() throws IOException {
    String table =
        hoursWithout("2026-10-20T00:00", time -> false)
            .replace("10-25T02:00,100", "10-25T02:00,100~2026-10-25T02:01:01,77");
    assertThat(read(table).demandMw().stream().toArray()).hasSize(241).contains(77);
  }

  @Test
  void aModelYearMayLackItsLeapDayAndNoOther() throws IOException {
    assertThat(
            read(hoursWithout("2024-02-24T00:00", time -> time.contains("02-29")))
                .demandMw()
                .length())
        .isEqualTo(216);
    assertThatThrownBy(() -> read(hoursWithout("2024-02-24T00:00", time -> time.contains("02-27"))))
        .hasMessageContaining("leaves a gap");
  }
}
