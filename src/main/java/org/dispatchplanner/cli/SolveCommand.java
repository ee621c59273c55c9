package org.dispatchplanner.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "solve", description = "Not built yet.")
final class SolveCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("solve is not built yet");
  }
}
