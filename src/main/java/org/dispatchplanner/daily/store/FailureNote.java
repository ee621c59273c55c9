package org.dispatchplanner.daily.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.files.WholeFile;
import org.dispatchplanner.report.Failure;

/** A short file that says why a run failed, and goes away once the same run succeeds. */
public final class FailureNote {
  private static final int MOST_REASONS = 10;

  private final Path path;
  private final String subject;

  /** The subject is a date, or the job's name when the failure belongs to no day. */
  public FailureNote(Path folder, String subject) {
    this.path = folder.resolve("FAILED-" + subject + ".txt");
    this.subject = subject;
  }

  /** False when the note cannot be written. */
  public boolean leave(Failure failure, RunLog log) {
    List<String> reasons = failure.reasons();
    List<String> lines = new ArrayList<>();
    lines.add("The run for " + subject + " failed at " + log.now() + ":");
    reasons.stream().limit(MOST_REASONS).forEach(reason -> lines.add("  " + reason));
    if (reasons.size() > MOST_REASONS) {
      lines.add("  and " + (reasons.size() - MOST_REASONS) + " more");
    }
    if (log.path() != null) {
      lines.add("Log: " + log.path());
    }
    try {
      WholeFile.write(path, String.join("\n", lines) + "\n");
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Empty when there is no note. */
  public String text() throws IOException {
    return exists() ? new String(Files.readAllBytes(path), StandardCharsets.UTF_8).strip() : "";
  }

  public boolean exists() {
    return Files.exists(path);
  }

  public void clear() throws IOException {
    if (exists()) {
      Files.delete(path);
    }
  }
}
