package org.dispatchplanner.report.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest {
  private static final Ticker.Pace LOG = new Ticker.Pace(0, 1, false);
  private static final Ticker.Pace TERMINAL = new Ticker.Pace(0, 1, true);

  private final StringWriter text = new StringWriter();
  private final PrintWriter err = new PrintWriter(text);

  private void await(String expected) throws InterruptedException {
    while (!text.toString().contains(expected)) {
      Thread.sleep(1);
    }
  }

  @Test
  void aLogGetsPlainLines() throws InterruptedException {
    try (SolveProgress progress = new SolveProgress(err, LOG, () -> false)) {
      await("cost -  bound -  gap -");
      progress.progress(2000, 1990);
      await("cost 2,000.00  bound 1,990.00  gap 0.50%");
    }
    assertThat(text.toString().lines()).allMatch(line -> line.startsWith("solving"));
  }

  @Test
  void aTerminalGetsOneLineThatIsWipedAtTheEnd() throws InterruptedException {
    try (StepProgress progress = new StepProgress(err, TERMINAL, "comparing", 4)) {
      progress.step();
      await("1/4");
    }
    assertThat(text.toString()).doesNotContain("\n").endsWith("  \r");
  }

  @Test
  void quickWorkPrintsNothing() {
    new StepProgress(err, new Ticker.Pace(3_600_000, 1, false), "comparing", 4).close();
    assertThat(text.toString()).isEmpty();
  }
}
