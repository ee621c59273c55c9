package org.dispatchplanner.daily;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dispatchplanner.daily.Site.FLEET;
import static org.dispatchplanner.daily.Site.MONDAY;
import static org.dispatchplanner.daily.Site.TUESDAY;
import static org.dispatchplanner.daily.Site.rows;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AvailabilityTest extends SiteTest {
  private static final String WIND = "  - {name: Wind, min_mw: 0, max_mw: 100, cost: {linear: 0}";

  private Profile available(LocalDate date, int unit) {
    site.plan(date);
    return site.system(date).units().get(unit).availableMw();
  }

  /** Slow's available MW from 05:00 to 09:00. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit,from,to,available MW          | Slow,2026-07-06 06:00,2026-07-06 08:00,0          | 300 0 0 300
          unit,from,to,available MW          | Slow,2026-07-06 06:59,2026-07-06 08:01,120        | 300 120 120 120
          unit,from,to                       | slow,2026-07-06T04:00Z,2026-07-06T05:00Z          | 300 0 300 300
          Unit,Start (UTC),End (UTC)         | Slow,2026-07-06 04:00,2026-07-06 05:00            | 300 0 300 300
          Generator;Start;End;Available (%)  | Slow;06.07.2026 07:00;;50                         | 300 300 150 150
          unit,from,to,available_kw,reason   | Slow,2026-07-01,2026-07-06 06:00,90000,tube leak  | 90 300 300 300
          """)
  void aPeriodThatAnOutageTouchesIsOut(String header, String row, String expectedMw) {
    site.job("outages: outages.csv")
        .load(MONDAY, 200)
        .write("outages.csv", header + "\n" + row + "\n");

    assertThat(available(MONDAY, 0).slice(5, 9).stream().mapToObj(Figures::exact))
        .containsExactly(expectedMw.split(" ", -1));
  }

  @Test
  void aDullDaysForecastIsInMwIfTheFilesOtherDaysAre() {
    site.write("fleet.yaml", Site.FLEET + WIND + "}\n")
        .job("availability: wind.csv")
        .load(MONDAY, 200);
    String monday = "time,Wind\n" + Site.rows(24, hour -> MONDAY.atTime(hour, 0) + ",0.5");
    assertThat(site.write("wind.csv", monday).run(MONDAY).err())
        .contains("may be in MW or a share");

    site.write("wind.csv", monday + Site.rows(24, hour -> TUESDAY.atTime(hour, 0) + ",40"));
    assertThat(available(MONDAY, 2).stream()).containsOnly(0.5);
  }

  @Test
  void namesAFreeUnitThatTheForecastsMiss() {
    site.write("fleet.yaml", Site.FLEET + WIND + "}\n" + WIND.replace("Wind", "Sun") + "}\n")
        .job("availability: wind-{date}.csv")
        .load(MONDAY, 200)
        .write(
            "wind-" + MONDAY + ".csv", "hour,Wind\n" + Site.rows(24, hour -> (hour + 1) + ",40"));
    assertThat(site.run(MONDAY).err()).contains("no forecast limits Sun, whose fuel is free");
  }

  @Test
  void overlappingOutagesLeaveTheLeastAndAnEmptyListLeavesAll() {
    site.job("outages: outages.csv")
        .load(MONDAY, 200)
        .write("outages.csv", "unit,from,to,available MW\n");
    assertThat(available(MONDAY, 0)).isEqualTo(Profile.UNLIMITED);

    site.write(
        "outages.csv",
        "unit,from,to,available MW\nSlow,2026-07-06 01:00,2026-07-06 02:00,100\nSlow,2026-07-06,2026-07-07,200\n");
    assertThat(available(MONDAY, 0).stream()).startsWith(200.0, 100.0, 200.0).endsWith(200.0);
  }

  @Test
  void anOutageInTheRepeatedHourCoversBothPasses() {
    LocalDate longDay = LocalDate.of(2026, 10, 25);
    site.job("outages: outages.csv")
        .load(longDay, 25, hour -> 200)
        .write("outages.csv", "unit,from,to\nSlow,2026-10-25 02:15,2026-10-25 02:45\n");

    assertThat(available(longDay, 0).stream()).startsWith(300.0, 300.0, 0.0, 0.0, 300.0);
  }

  @Test
  void everyMistakeInTheDaysFilesIsNamedAtOnce() {
    site.job("outages: outages.csv")
        .write(
            "outages.csv",
            "unit,from,to,available MW\nSlov,2026-07-06,2026-07-07,0\nSlow,2026-07-06,2026-07-06,0\nQuick,soon,2026-07-08,-5\n");

    assertRefused(
        MONDAY,
        "cell A2",
        "Slov",
        "did you mean Slow?",
        "cell C3",
        "cell B4",
        "cell D4",
        "load-2026-07-06.csv");
  }

  @Test
  void figuresThatMayBeWhatIsLostAreNotTakenAsWhatIsLeft() {
    site.job("outages: outages.csv")
        .load(MONDAY, 200)
        .write("outages.csv", "unit,from,to,derate MW\nSlow,2026-07-06,2026-07-07,60\n");
    assertRefused(MONDAY, "available MW");
  }

  @Test
  void aForecastInHalfHoursIsAveragedAndMustExist() {
    site.write("fleet.yaml", FLEET + WIND + "}\n")
        .job("availability: [\"wind-{year}{month}{day}.csv\"]")
        .load(MONDAY, 200)
        .load(TUESDAY, 200)
        .write(
            "wind-20260706.csv",
            "time,Wind\n"
                + rows(48, k -> MONDAY.atStartOfDay().plusMinutes(30L * k) + "," + (10 + k)));

    assertThat(available(MONDAY, 2).stream()).startsWith(10.5, 12.5).hasSize(24);
    assertRefused(TUESDAY, "wind-20260707.csv");

    site.write("wind-20260707.csv", "hour,Wynd\n" + rows(24, hour -> (hour + 1) + ",20"));
    assertRefused(TUESDAY, "Wynd", "did you mean Wind?");
  }

  @ParameterizedTest
  @CsvSource({
    "Wind, wind forecast (kW), 20000",
    "Wind, Wind_MW, 20",
    "Wind, Wind %, 20",
    "Wind 500 kW, Wind 500 kW, 20"
  })
  void aForecastsHeaderMayAddAMeasureToTheName(String name, String header, int value) {
    site.write("fleet.yaml", FLEET + WIND.replace("Wind", name) + "}\n")
        .job("availability: wind-{date}.csv")
        .load(MONDAY, 200)
        .write(
            "wind-2026-07-06.csv",
            "hour," + header + "\n" + rows(24, hour -> (hour + 1) + "," + value));

    assertThat(available(MONDAY, 2).at(0)).isEqualTo(20);
  }

  @Test
  void aListInTheSystemServesItsOwnDateOrEveryDayIfItHasNone() {
    String fleet =
        FLEET + WIND + ", available_mw: " + IntStream.range(0, 24).boxed().toList() + "}\n";
    site.write("fleet.yaml", "start: 2026-07-06T00:00\n" + fleet)
        .load(MONDAY, 200)
        .load(TUESDAY, 200);
    assertThat(available(MONDAY, 2).at(7)).isEqualTo(7);
    assertRefused(TUESDAY, "available_mw of Wind", "do not cover 2026-07-07");

    site.write("fleet.yaml", fleet);
    assertThat(available(TUESDAY, 2).at(7)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,Slow\n2026-07-05,9\n2026-07-06,2\n",
        "date,unit,price\n2026-07-05,Slow,9\n2026-07-06,Slow,2\n",
        "unit,fuel price ($/GJ)\nSlow,2\n"
      })
  void theDaysFuelPriceApplies(String prices) {
    site.job("fuel_prices: prices.csv").load(MONDAY, 200).write("prices.csv", prices);
    assertThat(site.plan(MONDAY).get("total_cost").asDouble())
        .isCloseTo(24 * (190 * 20 + 10 * 30), within(0.01));
  }

  @Test
  void anOldFuelPriceIsNeverUsed() {
    site.job("fuel_prices: prices.csv")
        .load(MONDAY, 200)
        .write("prices.csv", "date,unit,price\n2026-07-05,Slow,9\n2026-07-06,Quick,2\n");
    assertRefused(MONDAY, "no fuel price for 2026-07-06 for Slow");
  }
}
