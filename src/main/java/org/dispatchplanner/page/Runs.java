package org.dispatchplanner.page;

import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;

/** Every tab's runs. Each stays as it ended until the program does. */
final class Runs {
  private final Duration patience;
  private final Map<String, Run> runs = new ConcurrentHashMap<>();

  Runs(Duration patience) {
    this.patience = patience;
  }

  /** Returns the run's id. */
  String start(Function<Run, Outcome> work) {
    String id = UUID.randomUUID().toString();
    Run run = new Run(patience);
    runs.put(id, run);
    run.start(work);
    return id;
  }

  Run get(String id) {
    Run run = runs.get(id);
    if (run == null) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "this run is not known; solve again");
    }
    return run;
  }

  void stopAll() {
    runs.values().forEach(Run::stop);
  }
}
