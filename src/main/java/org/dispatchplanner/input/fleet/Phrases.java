package org.dispatchplanner.input.fleet;

/** The words that headers of unit tables use. */
final class Phrases {
  /** The first word of each line stands for the others. */
  static final String SYNONYMS =
      """
      min minimum minimal lower low lowest lo lb mn
      max maximum maximal upper high highest hi ub mx
      cost costs
      ramp ramps ramping ramprate gradient slew
      up upward upwards increase raise
      down downward downwards dn dwn decrease
      constant const intercept
      linear lin
      quadratic quad squared square sq
      incremental incr inc marginal
      average avg mean
      variable var
      zone zones z avoid region regions range ranges band bands
      prohibited forbidden restricted poz pozs pz rough
      initial init ini previous prev last current present
      from begin
      to end until
      startup start starting
      shutdown stop
      reserve reserves
      spinning spin
      available availability avail
      curve equation function formula eq polynomial characteristic
      point points pt breakpoint breakpoints segment seg block step
      amplitude amp ampl magnitude
      frequency freq
      capacity cap capability
      rated rating nominal nom nameplate installed
      efficiency eff
      economic eco econ
      number no nr num #
      """;

  /** Phrases after a semicolon are looser, and a # stands for a number that tells columns apart. */
  static final String BY_FIELD =
      """
      NAME: name, plant name, station name, label; uid, duid, plant, station, identifier; id, code; number, index, sl number, s number
      MIN: min, min stable, min load, min stable load, min capacity, economic min, technical min, msg, msl, lsl, sel, min loading
      MAX: max, max capacity, max load, economic max, hsl, mel, max rated; capacity, dependable capacity, existing capacity; rated, rated capacity, size
      CONSTANT: constant, number load, c 0, a 0, b 0, k 0, zero order, nlc, number load heat, constant heat, heat base, cp 0; fixed, idle, standing, standby, stand by
      LINEAR: linear, c 1, a 1, b 1, k 1, first order, linear heat, cp 1; variable, mc, srmc, energy cost, energy price, price, bid, offer, bid price, offer price, running cost
      QUADRATIC: quadratic, c 2, a 2, b 2, k 2, second order, quadratic heat, cp 2, incremental quadratic
      CUBIC: cubic, c 3, a 3
      CURVE_TEXT: curve, heat curve, heat input curve, input curve, io curve, cost point, heat point, curve point, heat input point
      HOURLY: cost, heat input, fuel input, fuel use, fuel consumption, hourly cost, total cost, cost #, cost point #, heat input #, heat input point #, fuel input #, fuel use #
      HEAT_RATE: heat, hr, average heat, average hr, full load heat, heat #, hr #, average heat #, average hr #, heat point #, ahr #
      INCREMENT: incremental, incremental heat, incremental hr, ihr, incremental #, incremental heat #, incremental hr #, ihr #, price #, bid price #, offer price #, incremental point #, price point #
      EFFICIENCY: efficiency
      OUTPUT: point, load point, point #, load point #, load #
      FROM: from
      TO: to, up to
      AMPLITUDE: amplitude, valve amplitude, valve point amplitude, ripple amplitude, vpe amplitude
      FREQUENCY: valve frequency, valve point frequency, ripple frequency, vpe frequency; frequency
      FUEL_PRICE: fuel price, fuel cost, fuel price factor, fuel cost factor; gas price, coal price, oil price
      OM: om, vom, v om, om charge, vom charge, v om charge, variable om, variable maintenance
      RAMP: ramp, max ramp, ramp up down, rr, ramp capacity
      RAMP_UP: ramp up, max ramp up, ur, ru, rur, r up; up, max up, loading
      RAMP_DOWN: ramp down, max ramp down, dr, rd, rdr, r down; down, max down, deloading, unloading
      INITIAL: initial, initial load, initial dispatch, po, t 0, initial 0
      ZONES: prohibited, prohibited zone, prohibited #, prohibited zone #, number go zone, zone, zone #
      ZONE_LOW: zone min, zone from, zone startup, zone min #, zone from #, zone startup #
      ZONE_HIGH: zone max, zone to, zone shutdown, zone max #, zone to #, zone shutdown #
      AVAILABLE: available, available capacity, max available, derated capacity
      STATUS: status, service, online, committed, commitment, enabled, on off, on
      MAX_RESERVE: max reserve, max spinning reserve, reserve capacity, spinning reserve capacity, max spinning; reserve, spinning reserve
      START_LIMIT: startup limit, startup up limit, startup ramp, startup up ramp, startup capacity
      STOP_LIMIT: shutdown limit, shut down limit, shutdown ramp, shut down ramp, shutdown capacity
      COUNT: count, quantity, qty
      """;

  private Phrases() {}
}
