package org.dispatchplanner.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.ColumnMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTableTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @TempDir Path folder;
  private final ReadingLog log = new ReadingLog();

  /** A tilde ends a line. */
  private TimeTable table(String csv, @Nullable ZoneId zone) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), csv.replace('~', '\n') + "\n");
    return TimeTables.read(file, Subject.DEMAND, zone, ColumnMap.NONE, log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          700.5~660~760                                                              | 60 |
          Load~700,5~660~760                                                         | 60 |
          700.5,660,760                                                              | 60 |
          Demand,700.5,660,760                                                       | 60 |
          1,700.5~2,660~3,760                                                        | 60 |
          ,Load~0,700.5~1,660~2,760                                                  | 60 |
          Hour;Last~1;700,5~2;660~3;760~Total;2120,5                                 | 60 |
          Hour,1,2,3~Load (kW),700500,660000,760000                                  | 60 |
          ,T1,T2,T3~Demand,700.5,660,760                                             | 60 |
          HE01,HE02,HE03~700.5,660,760                                               | 60 |
          Forecast~Issued,2026-01-01~Hour,Load,Price~,GW,EUR~1,0.7005,1~2,0.66,2~3,0.76,3 | 60 |
          Hour,,MW~1,,700.5~~2,,660~3,,760~~Source: the control room                 | 60 |
          Hour,Load,Hour,Load~1,700.5,3,760~2,660,,                                  | 60 |
          Hour,1,2~Load,700.5,660~~Hour,3~Load,760                                   | 60 |
          Hour,MW~1,700.5~2,660~Hour,MW~3,760                                        | 60 |
          Hour,MW~1,700.5~2,660~~Afternoon~3,760                                     | 60 |
          Hour,Region,Load~1,Ax,700~1,By,0.5~2,Ax,600~2,By,60~3,Ax,700~3,By,60 | 60 |
          Day,Hour,Load,T~1,23,700.5,9~1,24,660,8~2,1,760,7 | 60 |
          Period,Duration (h),Load~1,4,700.5~2,4,660~3,4,760 | 240 |
          Period,Hours,Load~1,8,700.5~2,8,660~3,8,760 | 480 |
          Hours,Load~1,700.5~2,660~3,760 | 60 |
          Time,Length (min),MW~00:00,30,700.5~00:30,30,660~01:00,30,760 | 30 |
          Hour Load~1 700.5~2 660~3 760 | 60 |
          1 700.5~2 660~3 760 | 60 |
          Hour,TOTALDEMAND,RRP~1,700.5,88~2,660,80~3,760,91 | 60 |
          Time,Load~0.30,700.5~1.00,660~1.30,760 | 30 |
          Delivery date,Hour ending,Load~07/16/2026,1,700.5~07/16/2026,2,660~07/16/2026,3,760 | 60 | 2026-07-16T00:00:00
          Hour,North,South~1,700,0.5~2,600,60~3,700,60                               | 60 |
          Hour,Alpha,Beta,Total~1,700,0.5,700.5~2,600,60,660~3,700,60,760            | 60 |
          Time,MW~23:30,700.5~00:00,660~00:30,760                                    | 30 |
          Time,MWh~11:45 AM,175.125~12:00 PM,165~12:15 PM,190                        | 15 |
          Hour,MW~0,700.5~0.5,660~1,760                                              | 30 |
          Time,MW~00:00-00:15,700.5~00:15-00:30,660~00:30-00:45,760                  | 15 |
          Year,Month,Day,Period,1,2~2020,7,6,1,700,0.5~2020,7,6,2,600,60~2020,7,6,3,700,60 | 60 | 2020-07-06T00:00:00
          Date,Hour ending,Load~7/13/2026,01:00,700.5~,02:00,660~,03:00,760          | 60 | 2026-07-13T00:00:00
          when,MW~2026-07-06T02:00Z,760~2026-07-06T01:00Z,660~2026-07-06T00:00Z,700.5 | 60 | 2026-07-06T00:00:00Z
          t,MW~2026-11-01 01:00-04:00,700.5~2026-11-01 01:00-05:00,660~2026-11-01 02:00-05:00,760 | 60 | 2026-11-01T01:00:00-04:00
          t,MW~2026-07-06 00:00-01:00,700.5~2026-07-06 01:00-02:00,660~2026-07-06 02:00-03:00,760 | 60 | 2026-07-06T00:00:00
          Start,End,MW~6-Jul-26 0:00,6-Jul-26 0:30,700.5~6-Jul-26 0:30,6-Jul-26 1:00,660~6-Jul-26 1:00,6-Jul-26 1:30,760 | 30 | 2026-07-06T00:00:00
          Time,MW~01/02/2026 22:00,700.5~01/02/2026 23:00,660~02/02/2026 00:00,760   | 60 | 2026-02-01T22:00:00
          Time,MW~01/02/2026 00:00,700.5~01/02/2026 01:00,660~01/02/2026 02:00,760   | 60 |
          Time,MW~46209,700.5~46209.0416666667,660~46209.0833333333,760              | 60 | 2026-07-06T00:00:00
          """)
  void readsTheSameDemandFromEveryLayout(String csv, double minutes, @Nullable String start)
      throws IOException {
    TimeTable table = table(csv, null);
    assertThat(table.totalMw(Subject.DEMAND)).containsExactly(700.5, 660, 760);
    assertThat(table.horizon().intervalMinutes()).isEqualTo(minutes);
    assertThat(table.horizon().isoStartOf(0)).isEqualTo(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hour,MW~1,700~2,660~4,760                                   | cell A4: "4" follows "2", which leaves a gap
          Hour,MW~1,700~2,660~2,760                                   | repeated
          Time,MW~2026-03-29 00:00,1~2026-03-29 01:00,2~2026-03-29 03:00,3 | --time-zone
          Hour,MW~1,700~2,~3,760                                      | cell B3: demand is blank
          Hour,MW~1,700~2,soon~3,760                                  | "soon"
          Hour,MW~1,700~later,660~3,760                               | "later"
          Load~700~660~~760                                           | blank rows
          Load~700~tbd~760                                            | "tbd"
          Hour,Load forecast,Load actual~1,700,710~2,660,650          | "Load actual": demand
          Period,Duration (h),Load~1,4,700~2,6,660 | must last the same
          Period,Hours,Load~1,6,700~2,4,660~3,14,760 | must last the same
          Period,Duration,Load~1,4,700~2,4,660 | (h) or (min)
          Hour,Mon,Tue~1,700,650~2,660,640 | not clear which
          Hour,Load (%)~1,70~2,66                                     | in MW
          Hour;MW~1;1.200~2;980                                       | may mean 1.2 or 1200
          Hour,MW~1,700~2,660,5~3,760                                 | no header
          Hour,MW~1,700~2,660~~Hour,kW~1,760~2,800                    | several tables
          """)
  void refuses(String csv, String words) {
    assertThatThrownBy(() -> table(csv, null).totalMw(Subject.DEMAND))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aSpaceWithinAListOfNumbersMarksThousands() throws IOException {
    assertThat(table("Load MW~1 700~1 660~2 060", null).totalMw(Subject.DEMAND))
        .containsExactly(1700, 1660, 2060);
  }

  private static String rows(String date, IntStream hours) {
    return hours.mapToObj(hour -> "~" + date + "," + hour + ",500").collect(Collectors.joining());
  }

  @Test
  void takesClockChangeDaysNumberedEitherWay() throws IOException {
    String csv =
        "Date,Hour,MW"
            + rows("2026-03-29", IntStream.rangeClosed(1, 23))
            + rows("2027-03-28", IntStream.rangeClosed(1, 24).filter(hour -> hour != 3))
            + rows("2027-10-31", IntStream.rangeClosed(1, 25))
            + rows(
                "2028-10-29",
                IntStream.concat(IntStream.rangeClosed(1, 3), IntStream.rangeClosed(3, 24)));
    TimeTable table = table(csv, BERLIN);
    assertThat(Stream.of("2026-03-29", "2027-03-28", "2027-10-31", "2028-10-29"))
        .map(date -> table.day(LocalDate.parse(date)).orElseThrow().totalMw(Subject.DEMAND).length)
        .containsExactly(23, 23, 25, 25);
  }

  @Test
  void faultsInOneDayDoNotSpoilAnother() throws IOException {
    TimeTable table =
        table(
            "Date,Hour,MW"
                + rows("2026-03-29", IntStream.rangeClosed(1, 24))
                + rows("2026-03-30", IntStream.rangeClosed(1, 24))
                + "~2026-03-31,1,",
            BERLIN);
    assertThat(table.day(LocalDate.of(2026, 3, 30)).orElseThrow().horizon().isoStartOf(0))
        .isEqualTo("2026-03-30T00:00:00+02:00");
    assertThat(table.day(LocalDate.of(2026, 4, 1))).isEmpty();
    assertThatThrownBy(() -> table.day(LocalDate.of(2026, 3, 29)).orElseThrow().horizon())
        .hasMessageContaining("repeated");
    assertThatThrownBy(
            () -> table.day(LocalDate.of(2026, 3, 31)).orElseThrow().totalMw(Subject.DEMAND))
        .hasMessageContaining("blank");
  }

  @Test
  void readsARowForEachDay() throws IOException {
    String hours =
        IntStream.rangeClosed(1, 24).mapToObj(hour -> "," + hour).collect(Collectors.joining());
    TimeTable table =
        table("Date" + hours + "~2026-07-06" + ",5".repeat(24) + "~2026-07-07" + hours, null);
    assertThat(table.totalMw(Subject.DEMAND)).hasSize(48).startsWith(5, 5).endsWith(23, 24);
  }

  @Test
  void labelsFromOneToMidnightMarkEnds() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 24)
            .mapToObj(hour -> "~2026-07-06 " + hour + ":00,5")
            .collect(Collectors.joining());
    assertThat(
            table("Time,MW" + rows, BERLIN)
                .day(LocalDate.of(2026, 7, 6))
                .orElseThrow()
                .periodCount())
        .isEqualTo(24);
  }
}
