package org.dispatchplanner.benchmark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs a measurement in a JVM of its own, so that it inherits no compiled code or garbage, can have
 * its heap capped, and can be ended when a peer overruns its time limit.
 */
final class Fork {
  static final int AMPLE_HEAP_MB = 4096;
  private static final int GAVE_UP = 75;

  /** Work that can be sent to another JVM. */
  interface Task<T extends Serializable> extends Serializable {
    T call() throws Exception;
  }

  private Fork() {}

  /** With the launcher's collector. Running out of heap breaks the section. */
  static <T extends Serializable> T ours(int heapMb, Task<T> task) {
    return call(task, "-XX:+UseSerialGC", "-Xmx" + heapMb + "m").orElseThrow();
  }

  /** With the JVM's default collector and half the memory. Empty when the peer gave up. */
  static <T extends Serializable> Optional<T> peer(Task<T> task) {
    return call(task, "-XX:MaxRAMPercentage=50");
  }

  /** Times a peer's solve, and ends this forked JVM with no result if it overruns its limit. */
  static double secondsWithin(double limitSeconds, Runnable solve) {
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            () -> Runtime.getRuntime().halt(GAVE_UP),
            CompletableFuture.delayedExecutor(
                (long) (1100 * limitSeconds + 2000), TimeUnit.MILLISECONDS));
    double seconds = Meter.seconds(solve);
    watchdog.cancel(false);
    return seconds;
  }

  @SuppressWarnings("unchecked") // The file holds what the task returned.
  private static <T extends Serializable> Optional<T> call(Task<T> task, String... jvmOptions) {
    try (Scratch scratch = new Scratch()) {
      Path file = scratch.resolve("exchange");
      write(file, task);
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      command.addAll(List.of(jvmOptions));
      command.addAll(
          List.of(
              "-cp", System.getProperty("java.class.path"), Fork.class.getName(), file.toString()));
      Path errors = scratch.resolve("errors");
      int code =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(errors.toFile())
              .start()
              .waitFor();
      if (code != 0 && code != GAVE_UP) {
        throw new IllegalStateException("exit code " + code + ": " + Files.readString(errors));
      }
      return code == GAVE_UP ? Optional.empty() : Optional.of((T) read(file));
    } catch (IOException | InterruptedException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[0]);
    write(file, ((Task<?>) read(file)).call());
    Runtime.getRuntime().halt(0);
  }

  private static void write(Path file, Serializable value) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  private static Object read(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return in.readObject();
    }
  }
}
