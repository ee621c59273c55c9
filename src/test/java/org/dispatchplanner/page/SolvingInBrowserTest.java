package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Steps 3 to 6, and a job's history. */
class SolvingInBrowserTest extends InBrowser {
  /** By hand: 1,800 from Base and 1,100 from Peak, or 100 less when that may be off at first. */
  private void giveTwoUnits() throws IOException {
    browser.give(
        file(
            "two.csv",
            "Unit,Fuel,Pmin,Pmax,No-load cost,Marginal cost\nBase,Coal,0,100,0,10\nPeak,Gas,0,200,100,30\n"),
        file("load.csv", "Hour,Load\n1,80\n2,130\n"));
  }

  /** A heuristic's budget on this day would last for many minutes. */
  private void startALongSolve() throws IOException {
    String units =
        IntStream.range(0, 200)
            .mapToObj(
                unit ->
                    "  - {name: U"
                        + unit
                        + ", min_mw: 10, max_mw: 100, ramp_up_mw_per_h: 40, cost: {linear: "
                        + (10 + unit % 17)
                        + ", quadratic: 0.01}, valve_point: {amplitude: 50, frequency: 0.08}}\n")
            .collect(Collectors.joining());
    browser.give(
        file("long.yaml", "demand_mw: [" + "9000, 11000, ".repeat(47) + "9000]\nunits:\n" + units));
    browser.click("#step-solve");
    browser.choose("#solver", "ga");
    browser.type("#timeLimitSeconds", "3000");
    browser.click("#start-solve");
    browser.until("a cost", () -> browser.text("#live-cost").matches("[\\d,.]+"));
  }

  private void pick(String example) {
    browser.click("[id='example-" + example + "']");
    browser.await("#reading .notice.good");
  }

  @Test
  void theResultIsReadAndDownloaded() throws IOException {
    giveTwoUnits();
    browser.click("#to-solve");
    browser.click("#commitment");
    browser.solve();
    assertThat(browser.text(".verdict")).contains("Optimal");
    assertThat(browser.text(".figures")).contains("2,800.00");
    assertThat(browser.series("Generation and demand")).isEqualTo(List.of("Coal", "Gas", "Demand"));
    assertThat(browser.series("Marginal price")).hasSize(1);
    browser.openSheet("On and off");
    assertThat(browser.text("#panel tbody tr:nth-child(2) td")).startsWith("\n▸1");
    browser.openSheet("Schedule");
    browser.hover("#panel tbody td:nth-child(3)");
    assertThat(browser.text("#hint"))
        .contains("Base, period 2", "Held at its maximum", "10.00, against a price of 30.00");

    assertThat(browser.download("#save-json", "two-result.json", folder))
        .content()
        .contains("\"total_cost\": 2800");
    browser.download("#save-workbook", "two-report.xlsx", folder);
    assertThat(browser.text("#command"))
        .isEqualTo("dispatch solve two.csv --demand load.csv --commit");
    assertThat(run("dispatch check two.csv --demand load.csv --commit --schedule two-report.xlsx"))
        .contains("2,800.00");
  }

  @Test
  void theNetworkIsASwitchAndShowsItsCongestion() {
    pick("four-zone-day.yaml");
    browser.solve();
    assertThat(browser.text(".details")).contains("Congestion cost");
    browser.openSheet("Congestion");
    assertThat(browser.text("#panel")).contains("lines reach their limits");
    browser.click("#step-solve");
    browser.click("#network");
    browser.click("#step-result");
    browser.await("#outdated");
    browser.solve();
    assertThat(browser.text("#command")).endsWith("--no-network");
    assertThat(browser.text(".tabs")).doesNotContain("Congestion");
  }

  @Test
  void storageIsShown() {
    pick("storage-day.yaml");
    browser.click("#step-solve");
    browser.type("#gapPercent", "1");
    browser.solve();
    browser.openSheet("Storage");
    assertThat(browser.series("Battery: stored energy against price")).hasSize(2);
  }

  @Test
  void anInfeasibleCaseLeadsWithItsCauses() throws IOException {
    browser.give(
        file("one.csv", "Unit,Pmax,Marginal cost\nA,100,10\n"),
        file("load.csv", "Hour,Load\n1,80\n2,130\n"));
    browser.solve();
    assertThat(browser.text("#panel"))
        .matches("(?s)\\W*Infeasible[^\\n]*\\s+Causes\\s+Period 2.*130 MW.*");
  }

  @Test
  void stopKeepsTheBestScheduleEvenAfterAReload() throws IOException {
    startALongSolve();
    browser.driver.navigate().refresh();
    browser.until("a cost", () -> browser.text("#live-cost").matches("[\\d,.]+"));
    assertThat(browser.series("Cost and bound")).isEqualTo(List.of("Best cost", "Proven bound"));
    browser.click("#stop-solve");
    browser.await("#panel .verdict");
    assertThat(browser.text(".verdict")).contains("Feasible");
    assertThat(browser.text("#cut-short")).contains("interrupted");
  }

  @Test
  void aClosedTabLeavesNoSolveRunning() throws IOException {
    try (PageServer impatient = PageServer.start(null, 0, Duration.ofSeconds(5))) {
      browser.visit(impatient);
      startALongSolve();
      List<Thread> solving =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("page run"))
              .toList();
      assertThat(solving).isNotEmpty();
      browser.closeTabs();
      browser.until("the solve's end", () -> solving.stream().noneMatch(Thread::isAlive));
    }
  }

  @Test
  void twoTabsKeepTheirOwnResultsThroughAReload() throws IOException {
    giveTwoUnits();
    browser.solve();
    String first = browser.driver.getWindowHandle();
    browser.visit(server);
    assertThat(browser.has(".files")).isFalse();
    browser.give(
        file("two.csv", "Unit,Pmax,Marginal cost\nOnly,500,7\n"), folder.resolve("load.csv"));
    browser.solve();
    assertThat(browser.text(".figures")).contains("1,470.00");

    browser.driver.switchTo().window(first).navigate().refresh();
    browser.awaitText(".figures", "2,900.00");
    browser.solve();
    assertThat(browser.text(".figures")).contains("2,900.00");
  }

  @Test
  void whatIfShowsTheDifferenceFromTheFirstRun() throws IOException {
    giveTwoUnits();
    browser.solve();
    browser.click("#step-what-if");
    browser.choose("#unit-out-0", "Base");
    browser.click("#start-what-if");
    browser.awaitText(".verdict", "The cost rises by 3,600.00 $");
    browser.choose("#unit-out-0", "");
    browser.type("#demandPercent", "-50");
    browser.click("#start-what-if");
    browser.awaitText(".verdict", "The cost falls by 1,650.00 $");
    browser.type("#demandPercent", "0");
    browser.choose("#fuel", "Coal");
    browser.type("#fuelPercent", "10");
    browser.click("#start-what-if");
    browser.awaitText(".verdict", "The cost rises by 180.00 $");
    browser.download("#save-input-0", "what-if.yaml", folder);
    assertThat(run(browser.text("#command") + " --no-report")).contains("3,080.00");
  }

  @Test
  void solversAreComparedWithConvergenceAndSpread() {
    browser.give(Path.of("systems/three-unit.yaml"));
    browser.click("#step-compare");
    browser.click("#compare-ema");
    browser.click("#compare-pso");
    browser.type("#runs", "2");
    browser.click("#start-compare");
    browser.awaitText(".verdict", "3,634.77");
    assertThat(browser.text(".verdict tbody th")).isEqualTo("exact\nqp\nemga\npso");
    assertThat(browser.series("Convergence of the median run"))
        .isEqualTo(List.of("emga", "pso", "optimum"));
    assertThat(browser.series("Spread of costs")).hasSize(3);
  }

  private void tabTo(String id) {
    browser.await("[id='" + id + "']");
    browser.until(
        "the focus on " + id,
        () -> {
          if (!browser.focused().equals(id)) {
            browser.press(Keys.TAB);
          }
          return browser.focused().equals(id);
        });
  }

  @Test
  void theKeyboardAloneLeadsFromAnExampleToWhatHoldsAUnit() {
    tabTo("example-system.xlsx");
    browser.press(Keys.ENTER);
    tabTo("to-solve");
    browser.press(Keys.ENTER);
    tabTo("commitment");
    browser.press(Keys.SPACE);
    browser.awaitText(".switch", "Commitment: on");
    assertThat(browser.focused()).isEqualTo("commitment");
    tabTo("start-solve");
    browser.press(Keys.ENTER);
    tabTo("tab-0");
    browser.press(Keys.ARROW_RIGHT);
    browser.await("[data-hint]");
    browser.press(Keys.TAB, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
    assertThat(browser.text("#hint")).startsWith("Gas 1, period 2");
  }

  @Test
  void aJobsHistoryShowsFailedAndStaleDaysAndChangesNothing() throws Exception {
    file(
        "fleet.yaml",
        "units: [{name: A, min_mw: 0, max_mw: 100, ramp_up_mw_per_h: 90, cost: {linear: 10}}]");
    file(
        "job.yaml",
        "system: fleet.yaml\ndemand: load-{date}.csv\ntime_zone: UTC\nlook_ahead_hours: 0\n");
    for (int day = 5; day <= 7; day++) {
      file("load-2026-07-0" + day + ".csv", "Demand\n" + "50\n".repeat(24));
    }
    run("dispatch daily job.yaml --date 2026-07-05 --through 2026-07-08");
    file("load-2026-07-06.csv", "Demand\n" + "60\n".repeat(24));
    run("dispatch daily job.yaml --date 2026-07-06");
    Files.move(folder.resolve("reports/2026-07-05"), folder.resolve("archived"));
    Map<Path, Long> before = written();

    try (PageServer history = PageServer.start(folder.resolve("job.yaml"), 0)) {
      browser.visit(history);
      assertThat(browser.text("#days tbody tr"))
          .containsSubsequence(
              "2026-07-08",
              "Failed",
              "load-2026-07-08.csv",
              "2026-07-07",
              "Stale",
              "12,000.00",
              "2026-07-06",
              "Planned",
              "14,400.00",
              "2026-07-05",
              "12,000.00",
              "cleared away");
      assertThat(browser.series("Cost by day")).isEqualTo(List.of("Planned", "Stale", "Failed"));
      browser.click("#day-2026-07-06");
      browser.awaitText(".figures", "14,400.00");
      assertThat(browser.download("#save-workbook", "2026-07-06-dispatch.xlsx", folder))
          .hasSameBinaryContentAs(folder.resolve("reports/2026-07-06/dispatch.xlsx"));

      PageClient client = new PageClient(history.address());
      assertThat(client.api("solve", new byte[0]).statusCode()).isEqualTo(404);
      assertThat(client.api("day?of=../archived", null).statusCode()).isEqualTo(404);
      assertThat(client.send("/api/history", null).statusCode()).isEqualTo(403);
    }
    assertThat(written()).isEqualTo(before);
  }

  private Map<Path, Long> written() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("reports"))) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
