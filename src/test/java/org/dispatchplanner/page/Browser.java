package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium, with the few moves that the tests of the page make. */
final class Browser implements AutoCloseable {
  /** Only so that a failure ends; no test depends on speed. */
  private static final Duration GIVE_UP = Duration.ofMinutes(1);

  private static final Duration PAUSE = Duration.ofMillis(25);

  /** It warns that it has no DevTools module for the browser, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final Path downloads;

  private Browser(File chromium, File chromedriver, Path downloads) {
    this.downloads = downloads;
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--window-size=1366,900")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    this.driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /**
   * Without a browser on the path the calling tests are skipped, unless -Dbrowser.required is set.
   */
  static Browser open(Path downloads) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "The tests of the page need chromium and chromedriver on the path";
      assertThat(Boolean.getBoolean("browser.required")).as(reason).isFalse();
      System.err.println(reason + ", so they are SKIPPED.");
      Assumptions.abort(reason);
    }
    return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), downloads);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** In a new tab, which has chosen nothing. */
  void visit(PageServer server) {
    driver.switchTo().newWindow(WindowType.TAB).get(server.address().toString());
    await("#steps *");
  }

  /** Leaves only the blank tab that the browser started with. */
  void closeTabs() {
    for (String tab : driver.getWindowHandles()) {
      if (driver.switchTo().window(tab).getCurrentUrl().startsWith("http")) {
        driver.close();
      }
    }
    driver.switchTo().window(driver.getWindowHandles().iterator().next());
  }

  /**
   * The page draws itself anew after each change, so a move that meets a replaced element is made
   * again.
   */
  void until(String what, BooleanSupplier done) {
    long end = System.nanoTime() + GIVE_UP.toNanos();
    WebDriverException last = null;
    while (System.nanoTime() < end) {
      try {
        if (done.getAsBoolean()) {
          return;
        }
      } catch (WebDriverException e) {
        last = e;
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    throw new AssertionError("never came about: " + what + "\n" + text("body"), last);
  }

  boolean has(String css) {
    return !driver.findElements(By.cssSelector(css)).isEmpty();
  }

  void await(String css) {
    until(css, () -> has(css) && !has("[aria-busy=true]"));
  }

  void awaitText(String css, String words) {
    until(words, () -> text(css).contains(words) && !has("[aria-busy=true]"));
  }

  /** Of all that match. */
  String text(String css) {
    return (String)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(each => each.innerText).join('\\n')",
            css);
  }

  void on(String css, Consumer<WebElement> move) {
    until(
        css,
        () -> {
          WebElement element = driver.findElement(By.cssSelector(css));
          if (has("[aria-busy=true]") || !element.isEnabled()) {
            return false;
          }
          move.accept(element);
          return true;
        });
  }

  void click(String css) {
    on(css, WebElement::click);
  }

  void type(String css, String text) {
    on(css, input -> input.sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB));
  }

  void choose(String css, String value) {
    click(css + " option[value=\"" + value + "\"]");
  }

  String chosen(String css) {
    return (String)
        driver.executeScript(
            "return document.querySelector(arguments[0]).selectedOptions[0].text", css);
  }

  void hover(String css) {
    on(
        css,
        element -> new Actions(driver).scrollToElement(element).moveToElement(element).perform());
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  String focused() {
    return driver.switchTo().activeElement().getDomProperty("id");
  }

  void openSheet(String name) {
    until(
        name,
        () -> {
          driver.findElement(By.xpath("//button[@role='tab' and text()='" + name + "']")).click();
          return true;
        });
    await("#panel[aria-label='" + name + "']");
  }

  void give(Path... files) {
    on(
        "#file-input",
        input ->
            input.sendKeys(
                Stream.of(files)
                    .map(file -> file.toAbsolutePath().toString())
                    .collect(Collectors.joining("\n"))));
    await("#reading .notice");
  }

  void solve() {
    click("#step-solve");
    click("#start-solve");
    await("#panel .verdict");
  }

  /** Saves what a button offers, and moves it into a folder. */
  Path download(String css, String name, Path folder) throws IOException {
    click(css);
    until(name, () -> downloads.resolve(name).toFile().length() > 0);
    return Files.move(
        downloads.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The names of the series that ECharts has drawn in the chart of this title. */
  List<?> series(String title) {
    String script =
        "const canvas = [...document.querySelectorAll('figure')].find(f => f.firstChild.innerText === arguments[0])?.lastChild;"
            + " return canvas && echarts.getInstanceByDom(canvas)?.getOption().series.map(series => series.name)";
    until(title, () -> driver.executeScript(script, title) != null);
    return (List<?>) driver.executeScript(script, title);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
