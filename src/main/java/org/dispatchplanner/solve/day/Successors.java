package org.dispatchplanner.solve.day;

import java.util.stream.IntStream;
import org.dispatchplanner.solve.problem.Precision;

/**
 * Lists the ways to carry a partial schedule through one more period. Concave lobes push units to
 * their corners, so all members but one take an output from their menus, and that one balances.
 */
final class Successors {
  /** Keeps one wide-open period from using up the whole search. */
  private static final int MOST_STEPS_PER_SLACK = 20_000;

  private final Group group;
  private final int period;
  private final Shortlist shortlist;
  private final Menu[] menus;
  private final double[] gain;
  private final double targetMw;
  private final double worth;
  private final double[] mw;

  /** From each member on, with the slack: the least and the most that can be delivered. */
  private final double[] leastMw;

  private final double[] mostMw;
  private Partial parent;
  private int slack;
  private long steps;
  private long stepLimit;

  Successors(Group group, int period, Shortlist shortlist, Partial first) {
    this.group = group;
    this.period = period;
    this.shortlist = shortlist;
    menus =
        IntStream.range(0, group.size())
            .mapToObj(member -> new Menu(group, period, member))
            .toArray(Menu[]::new);
    gain = group.gain[period];
    targetMw = group.targetMw(period);
    worth = group.worth(period);
    mw = new double[group.size()];
    leastMw = new double[group.size() + 1];
    mostMw = new double[group.size() + 1];
    parent = first;
  }

  long steps() {
    return steps;
  }

  void extend(Partial partial) {
    parent = partial;
    double promise = partial.cost + worth;
    steps += 10L * menus.length;
    for (int member = 0; member < menus.length; member++) {
      menus[member].openAfter(partial.mw[member]);
      if (menus[member].count == 0) {
        return;
      }
      promise += menus[member].value[0];
    }
    for (slack = 0; slack < menus.length && promise < shortlist.threshold(); slack++) {
      if (gain[slack] > 0 && menus[slack].highMw > menus[slack].lowMw) {
        sumRanges();
        stepLimit = steps + MOST_STEPS_PER_SLACK;
        choose(0, promise, targetMw);
      }
    }
  }

  private void sumRanges() {
    leastMw[menus.length] = gain[slack] * menus[slack].lowMw - Precision.SAME_MW;
    mostMw[menus.length] = gain[slack] * menus[slack].highMw + Precision.SAME_MW;
    for (int member = menus.length - 1; member >= 0; member--) {
      leastMw[member] =
          leastMw[member + 1] + (member == slack ? 0 : gain[member] * menus[member].lowMw);
      mostMw[member] =
          mostMw[member + 1] + (member == slack ? 0 : gain[member] * menus[member].highMw);
    }
  }

  /** The promise counts every member still to choose at its best choice. */
  private void choose(int member, double promise, double remainingMw) {
    if (member == menus.length) {
      balance(promise - menus[slack].value[0], remainingMw / gain[slack]);
    } else if (member == slack) {
      choose(member + 1, promise, remainingMw);
    } else {
      Menu menu = menus[member];
      for (int k = 0; k < menu.count && steps++ < stepLimit; k++) {
        double chosenPromise = promise + menu.value[k] - menu.value[0];
        if (chosenPromise >= shortlist.threshold()) {
          return;
        }
        double leftMw = remainingMw - gain[member] * menu.mw[k];
        if (leftMw >= leastMw[member + 1] && leftMw <= mostMw[member + 1]) {
          mw[member] = menu.mw[k];
          choose(member + 1, chosenPromise, leftMw);
        }
      }
    }
  }

  private void balance(double othersPromise, double slackMw) {
    if (othersPromise + group.trajectories[slack].fromHere(period, slackMw)
        >= shortlist.threshold()) {
      return;
    }
    steps += 5L * menus.length;
    mw[slack] = slackMw;
    group.closeLosses(period, mw, slack);
    double reserveUseMw = 0;
    double toGo = 0;
    for (int member = 0; member < mw.length; member++) {
      reserveUseMw += group.domain(period, member).reserveUseMw(mw[member]);
      toGo += group.trajectories[member].toGo(period, mw[member]);
    }
    if (menus[slack].allows(mw[slack])
        && reserveUseMw <= group.reserveBudgetMw[period] + Precision.SAME_MW) {
      double cost = parent.cost + group.cost(period, mw);
      shortlist.offer(mw, parent, cost, cost + toGo);
    }
  }
}
