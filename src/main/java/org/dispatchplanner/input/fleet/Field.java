package org.dispatchplanner.input.fleet;

/** What a column of a unit table can hold. */
enum Field {
  NAME("name", Kind.OTHER),
  MIN("min_mw", Kind.POWER),
  MAX("max_mw", Kind.POWER),
  CONSTANT("constant", Kind.CURVE),
  LINEAR("linear", Kind.CURVE),
  QUADRATIC("quadratic", Kind.CURVE),
  CUBIC("cubic", Kind.CURVE),
  /** Such as a or e, until the table shows what it stands for. */
  LETTER("a coefficient", Kind.CURVE),
  /** An equation, or a list of points, in one cell. */
  CURVE_TEXT("the curve", Kind.CURVE),
  /** Money or heat per hour at a point of the curve. */
  HOURLY("cost or heat per hour", Kind.CURVE),
  /** Heat per MWh, averaged over the whole output. */
  HEAT_RATE("average heat rate", Kind.CURVE),
  /** Money or heat per MWh, on the stretch that ends at a point. */
  INCREMENT("incremental cost or heat rate", Kind.CURVE),
  EFFICIENCY("efficiency", Kind.OTHER),
  OUTPUT("output at a point of the curve", Kind.POWER),
  FROM("start of a fuel's range", Kind.POWER),
  TO("to_mw", Kind.POWER),
  AMPLITUDE("valve_point amplitude", Kind.OTHER),
  FREQUENCY("valve_point frequency", Kind.OTHER),
  FUEL_PRICE("fuel_price", Kind.OTHER),
  OM("om_cost_per_mwh", Kind.OTHER),
  RAMP("ramp up and down in MW/h", Kind.RAMP),
  RAMP_UP("ramp_up_mw_per_h", Kind.RAMP),
  RAMP_DOWN("ramp_down_mw_per_h", Kind.RAMP),
  INITIAL("initial_mw", Kind.POWER),
  ZONES("prohibited_zones", Kind.POWER),
  ZONE_LOW("lower edge of a prohibited zone", Kind.POWER),
  ZONE_HIGH("upper edge of a prohibited zone", Kind.POWER),
  AVAILABLE("available_mw", Kind.POWER),
  STATUS("in service or not", Kind.OTHER),
  MAX_RESERVE("max_reserve_mw", Kind.POWER),
  START_LIMIT("start_limit_mw", Kind.POWER),
  STOP_LIMIT("stop_limit_mw", Kind.POWER),
  COUNT("number of units", Kind.OTHER);

  enum Kind {
    POWER,
    RAMP,
    CURVE,
    OTHER
  }

  /** The key in a system file where there is one, and otherwise a description. */
  final String label;

  final Kind kind;

  Field(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }
}
