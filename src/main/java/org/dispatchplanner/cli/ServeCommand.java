package org.dispatchplanner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.page.PageServer;
import org.dispatchplanner.report.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = {
      "Opens a page in the browser, to read, solve and compare without commands.",
      "Only this computer can reach it. It runs until Ctrl-C."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispatch serve",
      "  dispatch serve fleet.xlsx",
      "  dispatch serve job.yaml    a daily job's history"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A system to start with, or a daily job whose history to show.")
  private @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on. Default: any that is free.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Override
  public Integer call() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException(
          "--port", "the port is " + port + "; give 1 to " + HIGHEST_PORT + ", or none");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try (PageServer page = PageServer.start(file, port)) {
      out.println(page.address());
      out.flush();
      if (!noBrowser) {
        openBrowser(page.address(), err);
      }
      err.println("The page works while this runs. Press Ctrl-C, or close this window, to end it.");
      err.flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.INTERRUPTED.number;
  }

  /** Java's own way needs its desktop libraries, which the launchers turn off. */
  private static void openBrowser(URI address, PrintWriter err) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address.toString());
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      Failures.warn(List.of("no browser could be started; open the address above in one"), err);
    }
  }
}
