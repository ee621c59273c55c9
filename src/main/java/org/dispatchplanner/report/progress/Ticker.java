package org.dispatchplanner.report.progress;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.dispatchplanner.report.text.Text;

/**
 * Tells how long work is going: one line that is redrawn on a terminal, and a plain line now and
 * then in a log. Work that ends quickly prints nothing.
 */
final class Ticker implements AutoCloseable {
  private final PrintWriter err;
  private final Supplier<String> line;
  private final Pace pace;
  private final Thread thread = new Thread(this::tick, "progress");
  private int drawnWidth;

  /** When the first line comes, how often the rest do, and whether each replaces the last. */
  record Pace(long firstMillis, long everyMillis, boolean redraws) {
    static final Pace TERMINAL = new Pace(700, 200, true);
    static final Pace LOG = new Pace(2000, 5000, false);

    static Pace ofStandardError() {
      return isTerminal() ? TERMINAL : LOG;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean isTerminal() {
      if ("dumb".equals(System.getenv("TERM"))) {
        return false;
      }
      try {
        String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      } catch (IOException | InvalidPathException | UnsupportedOperationException notLinux) {
        // Java can ask only about standard input and output, which is the next best sign.
        return System.console() != null;
      }
    }
  }

  Ticker(PrintWriter err, Pace pace, Supplier<String> line) {
    this.err = err;
    this.pace = pace;
    this.line = line;
    thread.setDaemon(true);
    thread.start();
  }

  private void tick() {
    try {
      Thread.sleep(pace.firstMillis());
      while (true) {
        draw(Text.oneLine(line.get()));
        Thread.sleep(pace.everyMillis());
      }
    } catch (InterruptedException closed) {
      if (drawnWidth > 0) {
        err.print("\r" + " ".repeat(drawnWidth) + "\r");
        err.flush();
      }
    }
  }

  private void draw(String text) {
    if (pace.redraws()) {
      err.print("\r" + text + " ".repeat(Math.max(0, drawnWidth - Text.width(text))));
      drawnWidth = Math.max(drawnWidth, Text.width(text));
    } else {
      err.println(text);
    }
    err.flush();
  }

  /** Returns once the line is wiped, so that what is printed next starts clean. */
  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
