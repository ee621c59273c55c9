package org.dispatchplanner.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dispatchplanner.report.Failure;
import org.dispatchplanner.report.text.Json;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.Observer;
import org.dispatchplanner.solve.Solution;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One solve or comparison, on a thread of its own, for as long as a tab asks after it. */
final class Run implements Observer {
  /** A question waits this long for the end. Unlike a timer, that is not slowed in a hidden tab. */
  private static final long WAIT_MILLIS = 250;

  private static final int MOST_MILESTONES = 2000;

  private final long patienceNanos;
  private final long startNanos = System.nanoTime();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicInteger stepsDone = new AtomicInteger();
  private final List<Milestone> milestones = new ArrayList<>();
  private volatile long askedNanos = startNanos;
  private volatile boolean stopped;
  private volatile int stepCount;
  private volatile double cost = Double.POSITIVE_INFINITY;
  private volatile double lowerBound = Double.NEGATIVE_INFINITY;
  private volatile @Nullable Solution solution;
  private volatile @Nullable Outcome outcome;
  private volatile List<String> errors = List.of();

  private record Milestone(double seconds, double cost, double lowerBound) {}

  Run(Duration patience) {
    this.patienceNanos = patience.toNanos();
  }

  void start(Function<Run, Outcome> work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                outcome = work.apply(this);
              } catch (RuntimeException | Error thrown) {
                errors = explain(thrown).reasons();
              } finally {
                ended.countDown();
              }
            },
            "page run");
    thread.setDaemon(true);
    thread.start();
  }

  static Failure explain(Throwable thrown) {
    return Failure.of(
        thrown,
        "run the same files with dispatch solve and DISPATCH_DEBUG=1 for the details to report");
  }

  @Override
  public void progress(double cost, double lowerBound) {
    this.cost = cost;
    this.lowerBound = lowerBound;
  }

  @Override
  public boolean isInterrupted() {
    if (System.nanoTime() - askedNanos > patienceNanos) {
      stopped = true;
    }
    return stopped;
  }

  void stop() {
    stopped = true;
  }

  void expectSteps(int count) {
    stepCount = count;
  }

  void step() {
    stepsDone.incrementAndGet();
  }

  /** Keeps the solution, for a question of what if to start from. */
  void keep(Solution found) {
    solution = found;
  }

  Solution solution() {
    return finished(solution);
  }

  Outcome outcome() {
    return finished(outcome);
  }

  private static <T> T finished(@Nullable T result) {
    if (result == null) {
      throw new Refusal(HttpStatus.CONFLICT_409, "this run has no result; solve again");
    }
    return result;
  }

  /** How far it has come, or how it ended. */
  Json state() throws InterruptedException {
    askedNanos = System.nanoTime();
    if (ended.await(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
      return new Json()
          .put("running", false)
          .put("errors", errors)
          .put("outcome", errors.isEmpty() ? outcome().json() : null);
    }
    Milestone now = new Milestone((System.nanoTime() - startNanos) / 1e9, cost, lowerBound);
    return new Json()
        .put("running", true)
        .put("stopping", stopped)
        .put("seconds", now.seconds)
        .put("cost", Numbers.money(now.cost))
        .put("bound", Numbers.money(now.lowerBound))
        .put("gap", Numbers.gap(Solution.gap(now.cost, now.lowerBound)))
        .put("stepsDone", stepsDone.get())
        .put("stepCount", stepCount)
        .put(
            "milestones",
            upTo(now)
                .map(each -> new double[] {each.seconds, each.cost, each.lowerBound})
                .toList());
  }

  /** The changes that were seen, so that a reload draws the same curves. */
  private synchronized Stream<Milestone> upTo(Milestone now) {
    Milestone last = milestones.isEmpty() ? null : milestones.get(milestones.size() - 1);
    if (milestones.size() < MOST_MILESTONES
        && (last == null || last.cost != now.cost || last.lowerBound != now.lowerBound)) {
      milestones.add(now);
    }
    return Stream.concat(List.copyOf(milestones).stream(), Stream.of(now));
  }
}
