package org.dispatchplanner.report.progress;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.Observer;
import org.dispatchplanner.solve.Solution;

/** Shows a long solve's cost, bound and gap on standard error, and passes on a request to stop. */
public final class SolveProgress implements Observer, AutoCloseable {
  private final long startNanos = System.nanoTime();
  private final BooleanSupplier interrupted;
  private final Ticker ticker;
  private volatile double cost = Double.POSITIVE_INFINITY;
  private volatile double lowerBound = Double.NEGATIVE_INFINITY;

  public SolveProgress(PrintWriter err, BooleanSupplier interrupted) {
    this(err, Ticker.Pace.ofStandardError(), interrupted);
  }

  SolveProgress(PrintWriter err, Ticker.Pace pace, BooleanSupplier interrupted) {
    this.interrupted = interrupted;
    this.ticker = new Ticker(err, pace, this::line);
  }

  @Override
  public void progress(double cost, double lowerBound) {
    this.cost = cost;
    this.lowerBound = lowerBound;
  }

  @Override
  public boolean isInterrupted() {
    return interrupted.getAsBoolean();
  }

  private String line() {
    double best = cost;
    double bound = lowerBound;
    return (isInterrupted() ? "stopping  " : "solving  ")
        + Numbers.fixed((System.nanoTime() - startNanos) / 1e9, 0)
        + " s  cost "
        + Numbers.money(best)
        + "  bound "
        + Numbers.money(bound)
        + "  gap "
        + Numbers.gap(Solution.gap(best, bound));
  }

  @Override
  public void close() {
    ticker.close();
  }
}
