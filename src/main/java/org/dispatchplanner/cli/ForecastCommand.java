package org.dispatchplanner.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "forecast", description = "Not built yet.")
final class ForecastCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("forecast is not built yet");
  }
}
