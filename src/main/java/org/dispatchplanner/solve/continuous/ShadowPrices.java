package org.dispatchplanner.solve.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.LimitPrices;
import org.dispatchplanner.solve.NetworkPrices;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.formulation.ConvexFormulation;
import org.dispatchplanner.solve.network.MonitoredLines;
import org.dispatchplanner.solve.programme.Engine;
import org.dispatchplanner.solve.programme.Optimum;
import org.dispatchplanner.solve.programme.Programme;

/**
 * The prices at a schedule of a case without commitment: the duals of the convex programme around
 * it, once it is offered a little more demand; and, apart from that, a little more of its cap and
 * budgets. That picks the cost of more, where the cost of less differs.
 */
public final class ShadowPrices {
  /** In MW of demand, MWh of a budget and tonnes of the cap. */
  private static final double A_LITTLE = 1e-4;

  /**
   * More demand is worth this many times the dearest thing in the case, so that it is met wherever
   * it can be.
   */
  private static final double WORTH = 1e4;

  private static final int MOST_ROUNDS = 6;

  /** More demand in one period, with each bus's share of it. */
  private record Offer(int period, Map<Integer, Double> shares) {
    double price(double[][] busPrices) {
      return shares.entrySet().stream()
          .mapToDouble(share -> share.getValue() * busPrices[period][share.getKey()])
          .sum();
    }

    Stream<Offer> busByBus() {
      return shares.keySet().stream().map(bus -> new Offer(period, Map.of(bus, 1.0)));
    }
  }

  private final Plan plan;
  private final PowerSystem system;
  private final Deadline deadline;

  private ShadowPrices(Plan plan, PowerSystem system, Deadline deadline) {
    this.plan = plan;
    this.system = system;
    this.deadline = deadline;
  }

  /** The plan with such prices as are found. */
  public static Plan addTo(Plan plan, PowerSystem held, Deadline deadline) {
    ShadowPrices prices = new ShadowPrices(plan, held, deadline);
    Plan priced = prices.ofDemand();
    return held.emissions().hasCap() || held.hasEnergyBudgets()
        ? priced.withPrices(priced.prices(), prices.ofLimits())
        : priced;
  }

  private Optional<ConvexFormulation> model() {
    return ConvexFormulation.around(system, plan.schedule(), true);
  }

  private Optimum solve(ConvexFormulation model) {
    model.connect(plan.schedule());
    return ConvexDispatch.withoutWaste(
        model,
        ConvexDispatch.withinLimits(model, Engine.DEFAULT, deadline),
        plan.schedule(),
        Engine.DEFAULT,
        deadline);
  }

  private LimitPrices ofLimits() {
    return model()
        .map(
            model -> {
              model.rest.raiseLimits(A_LITTLE);
              Optimum optimum = solve(model);
              return optimum.exists() ? model.rest.limitPrices(optimum.duals()) : LimitPrices.NONE;
            })
        .orElse(LimitPrices.NONE);
  }

  /**
   * An offer that is not taken up has its own worth as its dual, which would spread to its
   * neighbours'. So an island's is made again bus by bus, and a bus's is withdrawn.
   */
  private Plan ofDemand() {
    List<Offer> open = new ArrayList<>();
    List<Offer> declined = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ConvexFormulation model = model().orElse(null);
      if (model == null) {
        break;
      }
      if (round == 0) {
        IntStream.range(0, system.periodCount())
            .forEach(period -> open.addAll(byIsland(period, model.lines)));
      }
      double worth = WORTH * dearestSlope(model.programme);
      open.forEach(
          offer ->
              model.rest.network.addDemand(
                  offer.period, offer.shares, model.programme.variable(-worth, 0, A_LITTLE)));
      Optimum optimum = solve(model);
      if (!optimum.exists()) {
        break;
      }
      double[][] prices = model.rest.network.busPrices(optimum.duals());
      List<Offer> full =
          open.stream()
              .filter(offer -> offer.price(prices) * system.horizon().intervalHours() > worth / 2)
              .toList();
      if (full.isEmpty()) {
        declined.forEach(
            offer -> offer.shares.keySet().forEach(bus -> prices[offer.period][bus] = Double.NaN));
        return priced(prices, model.rest.network.lineSavings(optimum.duals(), prices));
      }
      open.removeAll(new HashSet<>(full));
      full.forEach(
          offer -> (offer.shares.size() > 1 ? open : declined).addAll(offer.busByBus().toList()));
    }
    return plan;
  }

  private static double dearestSlope(Programme programme) {
    return programme.variables().stream()
        .filter(variable -> variable.lower() < variable.upper())
        .mapToDouble(
            variable -> Math.abs(variable.cost() + 2 * variable.square() * variable.upper()))
        .reduce(1, Math::max);
  }

  /** In proportion to demand, or evenly in an island that has none. */
  private List<Offer> byIsland(int period, MonitoredLines lines) {
    double[] demandsMw = system.busDemandsMw(period);
    List<Offer> offers = new ArrayList<>();
    for (List<Integer> buses :
        IntStream.range(0, demandsMw.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    bus -> lines.hasNetwork() ? lines.topology(period).island(bus) : 0,
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      double totalMw = buses.stream().mapToDouble(bus -> Math.max(0, demandsMw[bus])).sum();
      Map<Integer, Double> shares = new TreeMap<>();
      buses.forEach(
          bus ->
              shares.put(
                  bus, totalMw > 0 ? Math.max(0, demandsMw[bus]) / totalMw : 1.0 / buses.size()));
      offers.add(new Offer(period, shares));
    }
    return offers;
  }

  private Plan priced(double[][] prices, double[][] lineSavings) {
    IntStream.range(0, system.mayLoseLoad() ? prices.length : 0)
        .forEach(period -> limitToLostLoad(prices[period], system.busDemandsMw(period)));
    Plan priced =
        plan.withPrices(
            IntStream.range(0, prices.length)
                .mapToObj(period -> known(mean(prices[period], system.busDemandsMw(period))))
                .toList(),
            LimitPrices.NONE);
    return system.network() == null
        ? priced
        : priced.withNetworkPrices(
            new NetworkPrices(
                Stream.of(prices)
                    .map(byBus -> Arrays.stream(byBus).mapToObj(ShadowPrices::known).toList())
                    .toList(),
                Stream.of(lineSavings)
                    .map(byLine -> Arrays.stream(byLine).boxed().toList())
                    .toList(),
                null,
                null));
  }

  /** More demand may be lost too, even at a bus that has lost all of its own. */
  private void limitToLostLoad(double[] prices, double[] demandsMw) {
    Arrays.setAll(
        prices,
        bus ->
            demandsMw[bus] < 0 || prices[bus] < system.lostLoadPrice()
                ? prices[bus]
                : system.lostLoadPrice());
  }

  /** Weighted by demand, where there is any. */
  private static double mean(double[] prices, double[] demandsMw) {
    double totalMw = Arrays.stream(demandsMw).sum();
    return prices.length > 1 && totalMw > 0
        ? IntStream.range(0, prices.length)
                .filter(bus -> demandsMw[bus] != 0)
                .mapToDouble(bus -> prices[bus] * demandsMw[bus])
                .sum()
            / totalMw
        : Arrays.stream(prices).average().orElseThrow();
  }

  private static OptionalDouble known(double price) {
    return Double.isNaN(price) ? OptionalDouble.empty() : OptionalDouble.of(price);
  }
}
