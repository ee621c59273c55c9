package org.dispatchplanner.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "convert", description = "Not built yet.")
final class ConvertCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("convert is not built yet");
  }
}
