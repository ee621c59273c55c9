package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.input.table.Cell;
import org.junit.jupiter.api.Test;

/**
 * Steps 1 and 2. The three units are Wood and Wollenberg's, which cost 8,194.36 an hour at 850 MW.
 */
class ReadingInBrowserTest extends InBrowser {
  private static final List<String> MEANINGS =
      List.of("name", "min_mw", "max_mw", "constant", "linear", "quadratic");
  private static final String UNITS =
      "G1,150,600,561,7.92,0.001562\nG2,100,400,310,7.85,0.00194\nG3,50,200,78,7.97,0.00482\n";

  private void chooseMeanings(String row) {
    for (int column = 0; column < MEANINGS.size(); column++) {
      browser.choose("#meaning-" + Cell.letters(column) + row, MEANINGS.get(column));
    }
  }

  @Test
  void filesThatAreDroppedAreShownAsTheyWereRead() {
    browser.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["Hour,Load\\n1,60\\n2,90\\n"], "b.csv"));
        dataTransfer.items.add(new File(["Unit,Pmax (kW),Marginal cost,Owner\\nA,100000,20,Us\\n"], "a.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));""");
    browser.awaitText(".notice.good", "1 unit, 2 periods");
    assertThat(
            Stream.of("#role-0", "#role-1", "#meaning-B1", "#unit-B1", "#unit-C1", "#meaning-D1")
                .map(browser::chosen))
        .containsExactly("Fleet", "Load", "Maximum output", "kW", "per MWh (assumed)", "Ignored");
    assertThat(browser.text("td.ignored .value")).isEqualTo("Owner\nUs");
  }

  @Test
  void anErrorStandsOnItsCellAndGoesWithTheMendedFile() throws IOException {
    browser.give(file("fleet.csv", "Unit,Pmax,Marginal cost\nA,100,20\nB,ask,30\n"));
    assertThat(browser.text("#cell-B3")).contains("ask", "give a number");
    browser.give(file("fleet.csv", "Unit,Pmax,Marginal cost\nA,100,20\nB,50,30\n"));
    browser.type("#demand", "120");
    browser.awaitText(".notice.good", "2 units");
  }

  @Test
  void aFileInAnotherLanguageIsMendedByChoicesThatTheCommandLineReuses() throws IOException {
    browser.give(
        file(
            "voimalat.csv",
            "Voimala,Alaraja,Teho,Kiinteä,Muuttuva,Neliö\n"
                + UNITS.replaceAll(",([246]00),(?=\\d+,7)", ",$1000,")));
    assertThat(browser.text(".notice.bad"))
        .contains("No column was found")
        .doesNotContain("--columns");
    chooseMeanings("1");
    browser.choose("#unit-C1", "kW");
    browser.type("#demand", "850");
    browser.awaitText(".notice.good", "3 units");
    Path columns = browser.download("#save-columns", "columns.yaml", folder);
    browser.solve();
    assertThat(browser.text(".figures")).contains("8,194.36");
    assertThat(browser.text("#command"))
        .isEqualTo("dispatch solve voimalat.csv --demand 850 --columns columns.yaml");
    assertThat(run(browser.text("#command") + " --no-report")).contains("8,194.36");

    browser.visit(server);
    browser.give(folder.resolve("voimalat.csv"), columns);
    assertThat(browser.chosen("#unit-C1")).isEqualTo("kW");
  }

  @Test
  void filesWithNoHeadersAreMendedByChoicesThatADailyJobReuses() throws IOException {
    String load = "17;850\n".repeat(24);
    browser.give(file("a.csv", UNITS), file("b.csv", load));
    chooseMeanings("");
    browser.click("#sheet-tab-1");
    if (browser.has("#lay-out")) {
      browser.click("#lay-out");
    }
    browser.choose("#meaning-A", "ignore");
    browser.choose("#meaning-B", "demand");
    browser.awaitText(".notice.good", "3 units, 24 periods");
    browser.download("#save-columns", "columns.yaml", folder);

    file("load-2026-07-06.csv", load);
    file(
        "job.yaml",
        "system: a.csv\ndemand: load-{date}.csv\ncolumns: columns.yaml\ntime_zone: UTC\n");
    assertThat(run("dispatch daily job.yaml --date 2026-07-06")).contains("196,664.55");
  }

  @Test
  void aTableOnItsSideWithRepeatedLabelsIsLaidOut() throws IOException {
    browser.give(file("side.csv", "Nimi,A,B\nArvo,100,100\nArvo,10,30\n"));
    browser.click("#lay-out");
    browser.choose("#layout-way-0", "across");
    browser.choose("#meaning-1", "name");
    browser.choose("#meaning-2", "max_mw");
    browser.choose("#meaning-3", "linear");
    browser.type("#demand", "150");
    browser.solve();
    assertThat(browser.text(".figures")).contains("2,500.00");
  }

  @Test
  void costOrderAndTimeZoneAreAskedForWhenNeeded() throws IOException {
    browser.give(
        file("fleet.csv", "Unit,Pmin,Pmax,a,b,c\nA,1,10,0.5,9,0.4\nB,1,12,0.3,11,0.6\n"),
        file(
            "load.csv",
            "Time,Load\n2026-03-29 00:00,9\n2026-03-29 01:00,9\n2026-03-29 03:00,9\n2026-03-29 04:00,9\n"));
    assertThat(browser.text(".asked")).contains("Cost order", "Time zone");
    browser.choose("#costOrder", "quadratic-first");
    browser.type("#timeZone", "Europe/Berlin");
    browser.solve();
    assertThat(browser.text("#command"))
        .endsWith("--time-zone Europe/Berlin --cost-order quadratic-first");
  }

  @Test
  void namesLikeScriptsStayTextAtEveryStep() throws IOException {
    String name = "<img src=x onerror=window.ran=1><script>window.ran=1</script>";
    browser.give(
        file(
            "<img src=x>.csv",
            "Unit,Fuel,Pmax,Marginal cost,<b>Note\n"
                + name
                + ","
                + name
                + ",100,20,<i>\nB,Gas,200,30,<i>\n"),
        file("load.csv", "Hour,Load\n1,50\n2,150\n"));
    assertStaysText(name, ".sheet");
    browser.solve();
    assertThat(browser.series("Generation and demand")).anyMatch(name::equals);
    browser.hover(".chart");
    assertStaysText(name, ".tip");
    browser.openSheet("Schedule");
    browser.hover("[data-hint]");
    assertStaysText(name, "#hint");
    browser.click("#step-what-if");
    browser.choose("#unit-out-0", name);
    browser.click("#start-what-if");
    assertStaysText("What if " + name + " is out?", "h1");
  }

  private void assertStaysText(String text, String css) {
    browser.awaitText(css, text);
    assertThat(browser.has("body script, main img, main b")).isFalse();
    assertThat(browser.driver.executeScript("return window.ran")).isNull();
  }

  @Test
  void anAddressWithoutItsTokenSaysWhatToDo() {
    browser.driver.get(server.address().resolve("/").toString());
    browser.until("the refusal", () -> browser.text("#alert").contains("open the whole address"));
    assertThat(browser.has("#file-input")).isFalse();
  }
}
