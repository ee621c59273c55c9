package org.dispatchplanner.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes the installation's folder, and a folder to write in. */
  public static void main(String[] folders) {
    Path systems = Path.of(folders[0], "systems");
    String report = Path.of(folders[1], "report.xlsx").toString();
    String workbook = Path.of(folders[1], "system.xlsx").toString();
    String withLosses = systems.resolve("fifteen-unit.yaml").toString();
    String withValves = systems.resolve("three-unit-valve.yaml").toString();
    run("--help");
    run("solve", withLosses, "--report", report);
    run("solve", withValves, "--no-report", "--json", "-", "--solver", "emga");
    run("template", workbook);
    run("solve", workbook, "--report", report);
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, args);
  }
}
