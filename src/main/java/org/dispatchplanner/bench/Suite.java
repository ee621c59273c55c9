package org.dispatchplanner.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dispatchplanner.solve.UnsuitableOptionsException;

/** The groups of experiments that can be run by name. */
public enum Suite {
  DISPATCH,
  RISK,
  EMGA,
  AGA,
  AGA_PSO,
  HGA;

  private static final String ALL = "all";

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Every name that {@link #named} takes. */
  public static List<String> ids() {
    return Stream.concat(Stream.of(ALL), Arrays.stream(values()).map(Suite::id)).toList();
  }

  /** One suite, or all of them. */
  public static List<Suite> named(String id) {
    List<Suite> suites =
        Arrays.stream(values())
            .filter(suite -> id.equalsIgnoreCase(ALL) || id.equalsIgnoreCase(suite.id()))
            .toList();
    if (suites.isEmpty()) {
      throw new UnsuitableOptionsException(
          "there is no suite named " + id + "; choose from " + String.join(", ", ids()));
    }
    return suites;
  }

  Study study(boolean full) {
    return switch (this) {
      case DISPATCH -> DispatchStudies.dispatch();
      case RISK -> DispatchStudies.risk();
      case EMGA -> FunctionStudies.emga(full);
      case AGA -> FunctionStudies.aga(full);
      case AGA_PSO -> FunctionStudies.agaPso();
      case HGA -> FunctionStudies.hga();
    };
  }
}
