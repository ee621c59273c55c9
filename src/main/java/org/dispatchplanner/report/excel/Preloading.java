package org.dispatchplanner.report.excel;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Loads POI's schemas, which is half of the time of a first workbook, while other work goes on. */
final class Preloading {
  private static volatile @Nullable CompletableFuture<?> loading;

  private Preloading() {}

  static synchronized void start() {
    if (loading == null) {
      // A failure here comes again, and is reported, when the workbook is written.
      loading =
          CompletableFuture.runAsync(() -> BookWriter.loadSchemas()).exceptionally(failure -> null);
    }
  }

  /** Two threads must not set up POI's classes at once: they can wait on each other for good. */
  static void await() {
    CompletableFuture<?> started = loading;
    if (started != null) {
      started.join();
    }
  }
}
