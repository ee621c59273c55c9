package org.dispatchplanner.input.draft;

import java.util.List;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.Zone;
import org.jspecify.annotations.Nullable;

/** A unit whose values have not been judged yet. NaN stands for a value already reported. */
public final class UnitDraft {
  private static final CostCurve FREE = CostCurve.quadratic(0, 0, 0);

  public final String name;
  public final Origins origins;
  public double minMw;
  public double maxMw;
  public CostCurve curve = FREE;
  public double fuelPrice = 1;
  public double omCostPerMwh;
  public double rampUpMwPerH = Double.POSITIVE_INFINITY;
  public double rampDownMwPerH = Double.POSITIVE_INFINITY;
  public @Nullable Double initialMw;
  public List<Zone> prohibitedZones = List.of();
  public Profile availableMw = Profile.UNLIMITED;
  public double maxReserveMw = Double.POSITIVE_INFINITY;
  public double startLimitMw = Double.POSITIVE_INFINITY;
  public double stopLimitMw = Double.POSITIVE_INFINITY;

  public UnitDraft(String name, String place) {
    this.name = name;
    this.origins = new Origins(place);
  }

  @Nullable Unit build(Problems problems) {
    return origins.build(
        () ->
            Unit.builder(name, minMw, maxMw, curve)
                .fuelPrice(fuelPrice)
                .omCostPerMwh(omCostPerMwh)
                .rampsMwPerH(rampUpMwPerH, rampDownMwPerH)
                .initialMw(initialMw)
                .prohibitedZones(prohibitedZones)
                .availableMw(availableMw)
                .maxReserveMw(maxReserveMw)
                .startLimitMw(startLimitMw)
                .stopLimitMw(stopLimitMw)
                .build(),
        problems);
  }

  /** Takes a broken unit's place, so that names and lengths are still checked across units. */
  Unit standIn() {
    return Unit.builder(name.isBlank() ? origins.placeOf("name") : name, 0, 0, FREE)
        .availableMw(SystemDraft.zerosLike(availableMw))
        .build();
  }
}
