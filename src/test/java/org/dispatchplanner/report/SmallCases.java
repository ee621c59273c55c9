package org.dispatchplanner.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.solve.Work;

/** Systems and schedules that can be worked by hand. */
public final class SmallCases {
  private SmallCases() {}

  /** From 0 to 100 MW, at one price. */
  public static Unit.Builder linear(String name, double perMwh) {
    return Unit.builder(name, 0, 100, CostCurve.quadratic(0, perMwh, 0));
  }

  /** Units at 10, 20, 30 and more a MWh. */
  public static PowerSystem meritOrder(List<String> names, double... demandMw) {
    List<Unit> units =
        IntStream.range(0, names.size())
            .mapToObj(unit -> linear(names.get(unit), 10 * (unit + 1)).build())
            .toList();
    return PowerSystem.builder("Merit order", units, Profile.of(demandMw)).build();
  }

  /** Loads the units in their order. */
  public static Schedule loadedInOrder(PowerSystem system) {
    double[][] outputMw = new double[system.periodCount()][system.unitCount()];
    for (int period = 0; period < outputMw.length; period++) {
      double demandMw = system.demandMw().at(period);
      Arrays.setAll(outputMw[period], unit -> Math.max(0, Math.min(100, demandMw - 100 * unit)));
    }
    return new Schedule(outputMw);
  }

  /** A schedule as a solver would hand it over, proven, with these prices. */
  public static Solution solved(PowerSystem system, Schedule schedule, double... prices) {
    Plan plan =
        prices.length == 0
            ? Plan.of(system, schedule)
            : Plan.of(
                system, schedule, Arrays.stream(prices).mapToObj(OptionalDouble::of).toList());
    return new Solution(
        system,
        SolveOptions.DEFAULT,
        Status.OPTIMAL,
        plan,
        null,
        plan.audit().totalCost(),
        null,
        List.of(),
        List.of(),
        new Work(0.5, 0, List.of(), Work.Ending.FINISHED));
  }

  public static Path report(Solution solution, Path folder) {
    Path file = folder.resolve("report.xlsx");
    DispatchReport.of(solution, LoadedSystem.of(solution.system()), "").save(file);
    return file;
  }
}
