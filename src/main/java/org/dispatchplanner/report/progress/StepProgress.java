package org.dispatchplanner.report.progress;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Counts steps on standard error: a bar on a terminal, and a plain line now and then in a log. */
public final class StepProgress implements AutoCloseable {
  private static final int BAR_WIDTH = 78;

  private final AtomicLong done = new AtomicLong();
  private final @Nullable ProgressBar bar;
  private final Ticker ticker;
  private volatile String drawnBar = "";

  /** The task is a word or two, such as "comparing". */
  public StepProgress(PrintWriter err, String task, long steps) {
    this(err, Ticker.Pace.ofStandardError(), task, steps);
  }

  StepProgress(PrintWriter err, Ticker.Pace pace, String task, long steps) {
    if (pace.redraws()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis((int) pace.everyMillis())
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(line -> drawnBar = line, BAR_WIDTH))
              .build();
      ticker = new Ticker(err, pace, () -> drawnBar);
    } else {
      bar = null;
      ticker = new Ticker(err, pace, () -> task + "  " + done.get() + " of " + steps);
    }
  }

  /** Any thread may call this. */
  public void step() {
    done.incrementAndGet();
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    ticker.close();
    if (bar != null) {
      bar.close();
    }
  }
}
