package org.dispatchplanner.forecast;

import java.util.Comparator;
import java.util.List;

/** Demand and its drivers, by rising year. */
public record YearTable(String demandName, List<String> driverNames, List<Year> years) {
  public YearTable {
    driverNames = List.copyOf(driverNames);
    years = years.stream().sorted(Comparator.comparingInt(Year::number)).toList();
  }

  List<Year> known() {
    return years.stream().filter(year -> year.demand() != null).toList();
  }

  List<Year> toPredict() {
    return years.stream().filter(year -> year.demand() == null).toList();
  }
}
