package org.dispatchplanner.report.excel;

/**
 * A cell's type and colours. Colours are 0xRRGGBB.
 *
 * @param fill {@link #NO_FILL} for none
 * @param sign what says the same as the colours, where a view has room for it; may be empty
 */
public record Look(int points, Face face, int ink, int fill, Rule rule, String sign) {
  public static final int NO_FILL = -1;
  public static final int INK = 0x1B2733;
  static final int NAVY = 0x1F3A5F;
  static final int GREY = 0x5F6B76;
  static final int LIGHT_GREY = 0xD9DEE3;

  public static final Look PLAIN = new Look(10, Face.REGULAR, INK, NO_FILL, Rule.NONE);
  public static final Look TITLE = new Look(16, Face.BOLD, NAVY, NO_FILL, Rule.NONE);
  public static final Look HEADING = new Look(12, Face.BOLD, NAVY, NO_FILL, Rule.NONE);
  public static final Look NOTE = new Look(10, Face.REGULAR, GREY, NO_FILL, Rule.NONE);
  public static final Look HEADER = new Look(10, Face.BOLD, 0xFFFFFF, NAVY, Rule.NONE);
  public static final Look BODY = mark(Face.REGULAR, INK, NO_FILL);
  public static final Look STRONG = mark(Face.BOLD, INK, NO_FILL);
  public static final Look TOTAL = new Look(10, Face.BOLD, INK, 0xEEF2F6, Rule.ABOVE);
  public static final Look GOOD = mark(Face.BOLD, 0x1E5C34, 0xDFF2E3).signed("✓");
  public static final Look CAUTION = mark(Face.REGULAR, 0x6B4E00, 0xFFF4D1).signed("!");
  public static final Look BAD = mark(Face.BOLD, 0x9C1C1C, 0xFBE0E0).signed("✕");

  public Look(int points, Face face, int ink, int fill, Rule rule) {
    this(points, face, ink, fill, rule, "");
  }

  /** The weight and slant of the type. */
  public enum Face {
    REGULAR,
    BOLD,
    ITALIC
  }

  /** A line along the cell's edge. */
  public enum Rule {
    NONE,
    BELOW,
    ABOVE
  }

  /** A table's cell that stands out. */
  public static Look mark(Face face, int ink, int fill) {
    return new Look(10, face, ink, fill, Rule.BELOW);
  }

  public Look signed(String sign) {
    return new Look(points, face, ink, fill, rule, sign);
  }
}
