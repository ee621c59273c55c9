package org.dispatchplanner.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Time and memory, as every section measures them. */
final class Meter {
  private static final double WARMING_SECONDS = 2;
  private static final int MOST_WARMING_RUNS = 200;
  private static final double MEASURING_SECONDS = 1.5;
  private static final int MOST_RUNS = 15;
  private static final double BYTES_IN_A_MB = 1 << 20;

  private Meter() {}

  static double seconds(Runnable work) {
    long startNanos = System.nanoTime();
    work.run();
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The median time once the compiler has had about two seconds of the same work. */
  static double warmSeconds(Runnable work) {
    repeat(work, WARMING_SECONDS, MOST_WARMING_RUNS);
    return medianSeconds(work);
  }

  static double medianSeconds(Runnable work) {
    return median(repeat(work, MEASURING_SECONDS, MOST_RUNS));
  }

  private static double[] repeat(Runnable work, double forSeconds, int mostRuns) {
    DoubleStream.Builder times = DoubleStream.builder();
    double spent = 0;
    for (int run = 0; run < mostRuns && spent < forSeconds; run++) {
      double seconds = seconds(work);
      times.add(seconds);
      spent += seconds;
    }
    return times.build().toArray();
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }

  /** The most memory that the process has held, JVM included; NaN where Linux does not say. */
  static double peakResidentMb() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) {
      return Double.NaN;
    }
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** What the heap holds after a full collection. */
  static double liveHeapMb() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / BYTES_IN_A_MB;
  }
}
