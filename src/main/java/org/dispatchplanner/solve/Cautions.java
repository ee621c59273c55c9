package org.dispatchplanner.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.model.EmissionPolicy;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.verify.Check;

/** What is legal in a system, but may not be what its author meant. */
public final class Cautions {
  private static final int MOST_NAMES = 5;
  private static final String LOAD_IS_LOST = "Load is lost: ";

  /** A first step past the minimum by more than this many periods' ramps is worth a word. */
  private static final double RAMPS_IN_A_FAST_RETURN = 2;

  private Cautions() {}

  public static List<String> about(PowerSystem system) {
    List<OperatingLimits> units = OperatingLimits.of(system);
    return Stream.of(
            caution(
                units,
                limits ->
                    system.reserve().isRequired()
                        && limits.reserveCapMw() == Double.POSITIVE_INFINITY
                        && !(system.reserve().sharesRamp()
                            && Double.isFinite(limits.unit().rampUpMwPerH()))
                        && limits.unit().maxMw() > limits.unit().minMw(),
                "Nothing but headroom limits the reserve of %s, however slowly it could be delivered; set max_reserve_mw, or reserve_minutes with ramp rates."),
            caution(
                units,
                limits -> returnsTooFast(limits, system),
                "After an outage, %s may return at full output at once, far faster than the ramp; set start_limit_mw."),
            caution(
                units,
                limits ->
                    system.commitment()
                        && !limits.unit().cycling().mustRun()
                        && outrunsRamp(limits.unit(), limits.unit().maxMw(), system),
                "At a start, %s may go to full output at once, far faster than the ramp; set start_limit_mw."),
            caution(
                units,
                limits ->
                    !system.emissions().equals(EmissionPolicy.NONE)
                        && system.units().stream().allMatch(unit -> unit.emissionsTPerH().isZero()),
                "Emissions have a price or a cap, but no unit has any, so nothing changes; give emissions for %s, in YAML or in a column such as CO2 (t/MWh)."))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A schedule that sheds load meets its constraints, but is no plain success. */
  public static Optional<String> lostLoad(PowerSystem system, Schedule schedule) {
    int[] periods =
        IntStream.range(0, system.periodCount())
            .filter(period -> losesLoad(schedule, period))
            .toArray();
    double mwh =
        system.horizon().intervalHours()
            * Arrays.stream(periods)
                .mapToDouble(period -> schedule.otherSupply(period).lostLoadMw())
                .sum();
    return periods.length == 0
        ? Optional.empty()
        : Optional.of(
            LOAD_IS_LOST
                + "%s of demand is not served, in period%s %s."
                    .formatted(
                        Figures.amount(mwh, "MWh"),
                        periods.length == 1 ? "" : "s",
                        Figures.listed(
                            Arrays.stream(periods)
                                .mapToObj(period -> Integer.toString(period + 1))
                                .toList(),
                            MOST_NAMES)));
  }

  public static boolean losesLoad(Schedule schedule, int period) {
    return schedule.otherSupply(period).lostLoadMw() > Check.TOLERANCE_MW;
  }

  /** Whether a warning is that of {@link #lostLoad}. */
  public static boolean isAboutLostLoad(String warning) {
    return warning.startsWith(LOAD_IS_LOST);
  }

  private static boolean returnsTooFast(OperatingLimits limits, PowerSystem system) {
    return !system.commitment()
        && IntStream.range(1, system.periodCount())
            .anyMatch(
                period ->
                    !limits.isOn(period - 1)
                        && limits.isOn(period)
                        && outrunsRamp(limits.unit(), limits.ceilingMw(period), system));
  }

  private static boolean outrunsRamp(Unit unit, double firstMw, PowerSystem system) {
    return unit.startLimitMw() == Double.POSITIVE_INFINITY
        && firstMw
            > unit.minMw()
                + RAMPS_IN_A_FAST_RETURN * unit.rampUpMwPerH() * system.horizon().intervalHours();
  }

  private static Optional<String> caution(
      List<OperatingLimits> units, Predicate<OperatingLimits> applies, String text) {
    List<String> names =
        units.stream().filter(applies).map(limits -> limits.unit().name()).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(text.replace("%s", Figures.listed(names, MOST_NAMES)));
  }
}
