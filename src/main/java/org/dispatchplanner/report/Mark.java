package org.dispatchplanner.report;

import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Look.Face;
import org.dispatchplanner.solve.Binding;
import org.jspecify.annotations.Nullable;

/** How the schedule sheet shows what holds a unit. The type differs too, for printing in grey. */
@SuppressWarnings("ImmutableEnumChecker") // A Look holds only numbers and enums.
enum Mark {
  MAXIMUM("maximum", Look.mark(Face.BOLD, Look.INK, 0xFAD7B5).signed("▲")),
  AVAILABILITY("available", Look.mark(Face.BOLD, Look.INK, 0xFFF0B3).signed("△")),
  MINIMUM("minimum", Look.mark(Face.REGULAR, Look.INK, 0xCFE2F5).signed("▼")),
  RAMP("ramp", Look.mark(Face.ITALIC, Look.INK, 0xE2D4F0).signed("∕")),
  ZONE_EDGE("zone edge", Look.mark(Face.ITALIC, Look.INK, 0xC9EBDD).signed("◧")),
  RESERVE("reserve", Look.mark(Face.ITALIC, Look.INK, 0xF7D6E6).signed("◆")),
  FIXED("fixed", Look.mark(Face.REGULAR, Look.INK, 0xECE6DA).signed("=")),
  OFF("off", Look.mark(Face.REGULAR, 0x5F6B76, 0xD5D9DD).signed("○")),
  VIOLATION("violation", Look.mark(Face.BOLD, 0xFFFFFF, 0xB3261E).signed("✕"));

  private final String label;
  private final Look look;

  Mark(String label, Look look) {
    this.label = label;
    this.look = look;
  }

  /** Null where no limit holds the unit. */
  static @Nullable Mark of(Binding binding) {
    return switch (binding) {
      case OFF -> OFF;
      case FIXED -> FIXED;
      case MINIMUM -> MINIMUM;
      case MAXIMUM -> MAXIMUM;
      case AVAILABILITY -> AVAILABILITY;
      case RAMP -> RAMP;
      case ZONE_EDGE -> ZONE_EDGE;
      case RESERVE -> RESERVE;
      case VALVE_POINT, BREAKPOINT, MARGINAL -> null;
    };
  }

  Look look() {
    return look;
  }

  CellContent legend() {
    return CellContent.text(label).as(look).alignedRight();
  }
}
