package org.dispatchplanner.input.table;

import java.util.Set;
import java.util.regex.Pattern;

/** Words that mean the same in every kind of table. */
public final class Keywords {
  private static final Pattern ON =
      Pattern.compile(
          "(?i)1|y|yes|true|on|in|online|on-line|in service|available|active|operating|operational|running|committed|existing|op|must[ -]run");
  private static final Pattern OFF =
      Pattern.compile(
          "(?i)0|n|no|false|off|out|offline|off-line|out of service|unavailable|inactive|outage|on outage|maintenance|retired|mothballed");
  private static final String SUM =
      "(grand |sub-?)?(totals?|sum|summe|gesamt|totale|totaal|totalt|suma|soma|razem|celkem|összesen|yhteensä|toplam|jumlah|итого|всего|разом|σύνολο|合计|总计|合計|總計|합계|المجموع)";
  private static final Pattern TOTAL = Pattern.compile("(?iu)" + SUM + ":?|Σ");
  private static final Pattern OPENS_WITH_TOTAL = Pattern.compile("(?iU)" + SUM + "\\b.*|Σ");

  private Keywords() {}

  /** From words with a space between them. */
  public static Set<String> setOf(String words) {
    return Set.of(words.strip().split("\\s+"));
  }

  public static boolean isOn(String text) {
    return ON.matcher(text).matches();
  }

  public static boolean isOff(String text) {
    return OFF.matcher(text).matches();
  }

  public static boolean isSwitch(String text) {
    return isOn(text) || isOff(text);
  }

  /** The label of a row of totals, and nothing else. */
  public static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Such as "Total load", which among plants could be a name. */
  public static boolean opensWithTotal(String text) {
    return OPENS_WITH_TOTAL.matcher(text).matches();
  }
}
