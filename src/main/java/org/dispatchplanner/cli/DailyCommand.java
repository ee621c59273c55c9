package org.dispatchplanner.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "daily", description = "Not built yet.")
final class DailyCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("daily is not built yet");
  }
}
