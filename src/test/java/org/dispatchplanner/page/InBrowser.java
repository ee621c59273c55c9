package org.dispatchplanner.page;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dispatchplanner.cli.Main;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A browser and a server for a class of tests, with a new tab for each. */
abstract class InBrowser {
  static Browser browser;
  static PageServer server;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path downloads) {
    browser = null;
    server = PageServer.start(null, 0);
    browser = Browser.open(downloads);
  }

  @AfterAll
  static void stop() {
    server.close();
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void visit() {
    browser.visit(server);
  }

  @AfterEach
  void leave() {
    browser.closeTabs();
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Runs a command on files of the test's folder, and returns what it prints. */
  String run(String command) {
    StringWriter out = new StringWriter();
    Main.run(
        new PrintWriter(out),
        new PrintWriter(out),
        Stream.of(command.split(" ", -1))
            .skip(1)
            .map(
                word -> Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
            .toArray(String[]::new));
    return out.toString();
  }
}
