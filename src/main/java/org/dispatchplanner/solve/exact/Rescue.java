package org.dispatchplanner.solve.exact;

import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.repair.Repair;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.problem.Incumbent;

/** Turns relaxed outputs into a schedule through the repair layer. */
public final class Rescue {
  private Rescue() {}

  /**
   * Offers the incumbent the outputs after the least repair that makes them feasible, if one does.
   */
  public static void offer(
      PowerSystem system, double[][] relaxedMw, Incumbent incumbent, Watch watch) {
    Repair repair = Repair.nearest(system);
    repair.until(watch::shouldStop);
    Schedule repaired = repair.apply(new Schedule(relaxedMw));
    if (repaired != null) {
      incumbent.offer(repaired.toArray());
    }
  }
}
