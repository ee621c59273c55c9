package org.dispatchplanner.solve.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Line;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.solve.network.MonitoredLines;
import org.dispatchplanner.solve.network.Topology;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.programme.Programme;
import org.dispatchplanner.solve.programme.Terms;

/**
 * The DC power flow by distribution factors: a variable for each link, a balance for each island
 * but the first, which the system's own implies, and a row for each monitored limit.
 */
public final class NetworkRows {

  private record IslandRow(int period, int island, int row) {}

  private final PowerSystem system;
  private final MonitoredLines monitored;
  private final Programme programme;
  private final CouplingRows coupling;
  private final Injections injections;
  private final LostLoadRows lostLoad;
  private final List<Line> links;

  /** By period and link. */
  private final int[][] linkFlows;

  private final List<IslandRow> islandRows = new ArrayList<>();
  private final Map<MonitoredLines.LineLimit, Integer> limitRows = new LinkedHashMap<>();
  private boolean hasIslandRows;
  private boolean isElastic;

  NetworkRows(
      PowerSystem system,
      MonitoredLines monitored,
      Programme programme,
      CouplingRows coupling,
      Injections injections,
      LostLoadRows lostLoad) {
    this.lostLoad = lostLoad;
    this.system = system;
    this.monitored = monitored;
    this.programme = programme;
    this.coupling = coupling;
    this.injections = injections;
    Network network = system.network();
    links = network == null ? List.of() : network.links();
    linkFlows = new int[system.periodCount()][links.size()];
    for (int period = 0; period < linkFlows.length && !links.isEmpty(); period++) {
      double ampleMw = ampleMw(Objects.requireNonNull(network), period);
      for (int index = 0; index < links.size(); index++) {
        Line link = links.get(index);
        double limitMw =
            Double.isFinite(link.limitMw().at(period)) ? link.limitMw().at(period) : ampleMw;
        linkFlows[period][index] = programme.variable(0, -limitMw, limitMw);
        injections.locate(period, monitored.bus(link.from()), -1, linkFlows[period][index]);
        injections.locate(period, monitored.bus(link.to()), 1, linkFlows[period][index]);
      }
    }
  }

  /**
   * Stands for no limit on a link: ten times all the power that can enter the network, or that
   * shifts can drive round it.
   */
  private double ampleMw(Network network, int period) {
    return 10
        * (1
            + system.units().stream().mapToDouble(Unit::maxMw).sum()
            + system.storage().stream().mapToDouble(store -> store.dischargeMw().at(period)).sum()
            + system.markets().stream().mapToDouble(market -> market.buyMw().at(period)).sum()
            + Arrays.stream(system.busDemandsMw(period)).map(Math::abs).sum()
            + network.lines().stream()
                .mapToDouble(
                    line ->
                        Math.abs(
                            network.baseMva()
                                * Math.toRadians(line.shiftDeg())
                                / Objects.requireNonNullElse(line.reactance(), 1.0)))
                .sum());
  }

  /** Adds the rows that are missing. Every injection must be known by then. */
  public void connect() {
    for (int period = 0;
        period < system.periodCount() && monitored.hasNetwork() && !hasIslandRows;
        period++) {
      addIslands(period);
    }
    hasIslandRows = true;
    Map<Integer, double[]> ofDemandMw = new HashMap<>();
    for (MonitoredLines.LineLimit limit : monitored.limits()) {
      if (!limitRows.containsKey(limit)) {
        double[] flowsMw =
            ofDemandMw.computeIfAbsent(
                limit.period(),
                period ->
                    monitored
                        .topology(period)
                        .flowsMw(
                            Arrays.stream(system.busDemandsMw(period)).map(mw -> -mw).toArray()));
        addLimit(limit, flowsMw[limit.line()]);
      }
    }
  }

  private void addIslands(int period) {
    Topology topology = monitored.topology(period);
    double[] demandsMw = system.busDemandsMw(period);
    double[] islandMw = new double[topology.islandCount()];
    IntStream.range(0, demandsMw.length)
        .forEach(bus -> islandMw[topology.island(bus)] += demandsMw[bus]);
    for (int island = 1; island < islandMw.length; island++) {
      int own = island;
      islandRows.add(
          new IslandRow(
              period,
              island,
              programme.row(
                  islandMw[island],
                  injections.weighted(period, bus -> topology.island(bus) == own ? 1 : 0),
                  islandMw[island])));
    }
  }

  private void addLimit(MonitoredLines.LineLimit limit, double ofDemandMw) {
    double[] factors = monitored.topology(limit.period()).distributionFactors(limit.line());
    Terms flow = injections.weighted(limit.period(), bus -> limit.sign() * factors[bus]);
    flow.plus(-1, isElastic ? programme.variable(1, 0, Programme.INFINITY) : Programme.NONE);
    limitRows.put(
        limit,
        programme.row(
            -Programme.INFINITY, flow, monitored.limitMw(limit) - limit.sign() * ofDemandMw));
  }

  /**
   * Lets every line in service be overloaded, at a cost of 1 a MW. It must come before {@link
   * #connect}.
   */
  public void allowOverloads() {
    isElastic = true;
    for (int period = 0; period < linkFlows.length; period++) {
      for (int index = 0; index < links.size(); index++) {
        int flow = linkFlows[period][index];
        double limitMw = programme.variables().get(flow).upper();
        if (limitMw > 0) {
          programme.setBounds(flow, -Programme.INFINITY, Programme.INFINITY);
          programme.row(
              -limitMw,
              new Terms()
                  .plus(1, flow)
                  .plus(-1, programme.variable(1, 0, Programme.INFINITY))
                  .plus(1, programme.variable(1, 0, Programme.INFINITY)),
              limitMw);
        }
      }
    }
  }

  /**
   * Takes a variable out of a period's balance as more demand, shared among buses in these parts.
   */
  public void addDemand(int period, Map<Integer, Double> shares, int variable) {
    coupling.add(CouplingRows.Kind.BALANCE, period, -1, variable);
    shares.forEach((bus, share) -> injections.locate(period, bus, -share, variable));
    if (lostLoad.totalRows[period] != Programme.NONE) {
      programme.rows().get(lostLoad.totalRows[period]).terms().plus(-1, variable);
    }
  }

  List<Double> linkMw(int period, double[] values) {
    return Arrays.stream(linkFlows[period]).mapToObj(flow -> values[flow] + 0.0).toList();
  }

  /**
   * By period and bus, per MWh: the duals of the balances, and of each limit by how far the bus's
   * demand relieves it. One bus stands for no network.
   */
  public double[][] busPrices(double[] duals) {
    double[][] prices = new double[system.periodCount()][system.busDemandsMw(0).length];
    double hours = system.horizon().intervalHours();
    for (int period = 0; period < prices.length; period++) {
      int ofLostLoad = lostLoad.totalRows[period];
      Arrays.fill(
          prices[period],
          (duals[coupling.row(CouplingRows.Kind.BALANCE, period)]
                      + (ofLostLoad == Programme.NONE ? 0 : duals[ofLostLoad]))
                  / hours
              + 0.0);
    }
    for (IslandRow island : islandRows) {
      double[] own = prices[island.period];
      Arrays.setAll(
          own,
          bus ->
              own[bus]
                  + (monitored.topology(island.period).island(bus) == island.island
                      ? duals[island.row] / hours
                      : 0));
    }
    limitRows.forEach(
        (limit, row) -> {
          double[] own = prices[limit.period()];
          double[] factors = monitored.topology(limit.period()).distributionFactors(limit.line());
          Arrays.setAll(own, bus -> own[bus] - saving(duals[row]) * limit.sign() * factors[bus]);
        });
    return prices;
  }

  private double saving(double dual) {
    return -dual < Precision.NO_PRICE ? 0 : -dual / system.horizon().intervalHours();
  }

  /**
   * By period and line: what one more MW of its limit would save in an hour. A link's is the
   * difference of its buses' prices.
   */
  public double[][] lineSavings(double[] duals, double[][] busPrices) {
    Network network = system.network();
    List<Line> lines = network == null ? List.of() : network.lines();
    double[][] savings = new double[busPrices.length][lines.size()];
    limitRows.forEach((limit, row) -> savings[limit.period()][limit.line()] += saving(duals[row]));
    for (int period = 0; period < savings.length; period++) {
      for (int index = 0; index < lines.size(); index++) {
        Line line = lines.get(index);
        if (line.isLink() && line.limitMw().at(period) > 0) {
          double spread =
              Math.abs(
                  busPrices[period][monitored.bus(line.to())]
                      - busPrices[period][monitored.bus(line.from())]);
          savings[period][index] = spread >= Precision.NO_PRICE ? spread : 0;
        }
      }
    }
    return savings;
  }
}
