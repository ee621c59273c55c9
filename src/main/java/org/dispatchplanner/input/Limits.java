package org.dispatchplanner.input;

import java.util.Locale;

/** How large an input may be. Each limit is well above real use, and is checked early. */
public final class Limits {
  public static final int FILE_BYTES = 100 << 20;
  public static final String FILE_TOO_LARGE =
      "the file is larger than the limit of "
          + (FILE_BYTES >> 20)
          + " MB; keep only the data that the plan needs";
  public static final long UNPACKED_BYTES = 500L << 20;
  public static final int CELLS = 5_000_000;
  public static final int UNITS = 100_000;
  public static final int PERIODS = 600_000;
  public static final int YAML_DEPTH = 32;
  public static final int YAML_VALUES = 10_000_000;

  private Limits() {}

  /** A count as messages show it, such as "100,000". */
  public static String spelt(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
