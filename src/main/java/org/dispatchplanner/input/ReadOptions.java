package org.dispatchplanner.input;

import java.nio.file.Path;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a system besides its file. Each part may be absent.
 *
 * @param availability a table with a column of MW for each unit that it limits
 * @param timeZone the zone of timestamps that carry no offset
 * @param columnMap a file that says what unknown headers mean
 */
public record ReadOptions(
    @Nullable Amount demand,
    @Nullable Amount reserve,
    @Nullable Path availability,
    @Nullable ZoneId timeZone,
    @Nullable CostOrder costOrder,
    @Nullable Path columnMap) {

  public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null);

  public ReadOptions withDemand(@Nullable Amount demand) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }

  public ReadOptions withReserve(@Nullable Amount reserve) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }

  public ReadOptions withAvailability(@Nullable Path availability) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }

  public ReadOptions withTimeZone(@Nullable ZoneId timeZone) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }

  public ReadOptions withCostOrder(@Nullable CostOrder costOrder) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }

  public ReadOptions withColumnMap(@Nullable Path columnMap) {
    return new ReadOptions(demand, reserve, availability, timeZone, costOrder, columnMap);
  }
}
