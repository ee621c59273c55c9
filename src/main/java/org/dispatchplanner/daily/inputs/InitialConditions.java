package org.dispatchplanner.daily.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dispatchplanner.daily.store.FailureNote;
import org.dispatchplanner.daily.store.ReportsFolder;
import org.dispatchplanner.daily.store.StoredDay;
import org.dispatchplanner.model.Cycling;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;

/**
 * Where each unit stands as a day opens, so that its ramps and minimum times hold across midnight.
 */
final class InitialConditions {
  /** The lowest ceiling under which a unit still counts as running. */
  private static final double LEAST_CEILING_MW = 1e-9;

  private final Map<String, Double> measuredMw;
  private final Map<String, StoredDay.UnitDay> planned = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final boolean followsOn;
  private final boolean commitment;
  private boolean keepsOwnInitial = true;

  InitialConditions(
      ReportsFolder reports,
      LocalDate date,
      Optional<StoredDay> stored,
      PowerSystem fleet,
      Map<String, Double> measuredMw)
      throws IOException {
    this.measuredMw = measuredMw;
    this.commitment = fleet.commitment();
    List<Unit> units = fleet.units();
    List<String> unmeasured =
        units.stream().map(Unit::name).filter(name -> !measuredMw.containsKey(name)).toList();
    // A meter does not say how long a unit has been on.
    this.followsOn = commitment || !unmeasured.isEmpty();
    if (followsOn) {
      LocalDate previous = date.minusDays(1);

      stored.ifPresent(day -> day.units().forEach(unit -> planned.put(unit.name(), unit)));
      if (planned.isEmpty()) {
        startAfresh(reports, previous, stored);
      } else {
        noteChanges(previous, units, unmeasured);
        if (new FailureNote(reports.root(), previous.toString()).exists()) {
          warnings.add(
              "the last run for "
                  + previous
                  + " failed, so the units start from the plan that it left standing");
        }
      }
    }
  }

  private void startAfresh(ReportsFolder reports, LocalDate previous, Optional<StoredDay> stored)
      throws IOException {
    String subject = "the previous day, " + previous + ", ";
    String units = measuredMw.isEmpty() ? "each unit" : "each unit that was not measured";
    keepsOwnInitial = reports.dates().stream().allMatch(date -> date.isAfter(previous));
    if (keepsOwnInitial) {
      warnings.add(
          subject
              + "has no result and this is the first day, so "
              + units
              + " starts from its initial_mw, or with no ramp limit if it has none");
      return;
    }
    String state =
        stored
            .map(day -> "has no schedule (" + day.answer().status().id() + ")")
            .orElse(Files.exists(reports.day(previous)) ? "has a damaged result" : "has no result");
    warnings.add(
        subject
            + state
            + ", so "
            + units
            + " starts with no ramp limit into the first period"
            + (commitment ? ", and owes no minimum time" : ""));
  }

  private void noteChanges(LocalDate previous, List<Unit> units, List<String> unmeasured) {
    List<String> added = unmeasured.stream().filter(name -> !planned.containsKey(name)).toList();
    if (!added.isEmpty()) {
      warnings.add(
          "new since %s: %s; a new unit starts from its initial_mw, or with no ramp limit if it has none"
              .formatted(previous, String.join(", ", added)));
    }
    Set<String> names = units.stream().map(Unit::name).collect(Collectors.toSet());
    List<String> retired =
        planned.values().stream()
            .filter(unit -> !names.contains(unit.name()))
            .map(unit -> unit.name() + " (" + Figures.mw(unit.lastMw()) + " at midnight)")
            .toList();
    if (!retired.isEmpty()) {
      warnings.add(
          "retired since %s: %s; the other units take over within their ramps"
              .formatted(previous, String.join(", ", retired)));
    }
  }

  /** Whether any unit's start is the previous day's to give. */
  boolean followsOn() {
    return followsOn;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The unit, whose availability is already that of the day, with its initial state. */
  Unit apply(Unit unit, Periods timeline) {
    return commitment
        ? withState(unit, timeline)
        : withOutput(withoutCycling(unit), timeline.periods());
  }

  /** Figures that a day does not use are left out of it, so that they do not cause a revision. */
  private static Unit withoutCycling(Unit unit) {
    boolean startsUnderLimit =
        Objects.requireNonNullElse(unit.cycling().initialHours(), 1.0) < 0
            && Double.isFinite(unit.startLimitMw());
    return unit.toBuilder()
        .cycling(Cycling.FREE)
        .mustTakeMw(unit.cycling().mustTakeMw())
        .initialMw(startsUnderLimit ? Double.valueOf(0) : unit.initialMw())
        .build();
  }

  private Unit withState(Unit unit, Periods timeline) {
    StoredDay.UnitDay before = planned.get(unit.name());
    Double hours = keepsOwnInitial ? unit.cycling().initialHours() : null;
    Double outputMw = keepsOwnInitial ? unit.initialMw() : null;
    if (before != null) {
      hours =
          (before.running() ? 1 : -1)
              * Objects.requireNonNullElse(before.hoursInState(), Cycling.FOR_EVER_HOURS);
      outputMw = before.running() ? Math.max(0, before.lastMw()) : 0;
    }
    Double measured = measuredMw.get(unit.name());
    if (measured != null
        && hours != null
        && (measured > 0 ? hours < 0 : hours > 0 && unit.minMw() > 0)) {
      hours = -Math.signum(hours) * timeline.stepMinutes() / 60;
      warnings.add(
          "%s was measured as %s, against the plan, so it is taken to have just %s"
              .formatted(unit.name(), hours > 0 ? "on" : "off", hours > 0 ? "started" : "stopped"));
    }
    return unit.toBuilder()
        .initialMw(measured != null ? measured : outputMw)
        .initialHours(hours)
        .build();
  }

  private Unit withOutput(Unit unit, int periods) {
    Double measured = measuredMw.get(unit.name());
    StoredDay.UnitDay before = planned.get(unit.name());
    if (measured != null) {
      return unit.toBuilder().initialMw(measured).build();
    } else if (before == null) {
      return keepsOwnInitial ? unit : unit.toBuilder().initialMw(null).build();
    } else if (before.running() || unit.minMw() > 0) {
      return unit.toBuilder()
          .initialMw(before.running() ? Math.max(0, before.lastMw()) : 0)
          .build();
    }
    return restarting(unit, periods);
  }

  /**
   * An initial output of 0 means "off" only for a unit whose minimum is above 0. For the others, a
   * free first step under the start limit says the same.
   */
  private static Unit restarting(Unit unit, int periods) {
    Unit.Builder restarted = unit.toBuilder().initialMw(null);
    if (unit.startLimitMw() < unit.maxMw()) {
      double[] availableMw = new double[periods];
      Arrays.setAll(availableMw, period -> Math.min(unit.maxMw(), unit.availableMw().at(period)));
      availableMw[0] = Math.min(availableMw[0], Math.max(LEAST_CEILING_MW, unit.startLimitMw()));
      restarted.availableMw(Profile.of(availableMw));
    }
    return restarted.build();
  }
}
