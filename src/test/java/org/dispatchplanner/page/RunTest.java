package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void aRunThatNobodyAsksAfterIsStoppedForGood() throws InterruptedException {
    Run run = new Run(Duration.ofNanos(-1));
    assertThat(run.isInterrupted()).isTrue();
    assertThat(run.state().text()).contains("\"stopping\": true");
  }

  @Test
  void aRunGoesOnWhileItIsAskedAfterUntilItIsStopped() throws InterruptedException {
    Run run = new Run(Duration.ofDays(1));
    run.progress(110, 99);
    assertThat(run.state().text())
        .contains("\"cost\": \"110.00\"", "\"bound\": \"99.00\"", "\"gap\": \"10.00%\"");
    assertThat(run.isInterrupted()).isFalse();
    run.stop();
    assertThat(run.isInterrupted()).isTrue();
  }
}
