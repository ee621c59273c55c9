package org.dispatchplanner.input.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Measure;
import org.jspecify.annotations.Nullable;

/** Says what a header means, whatever its case, word order and punctuation. */
final class Vocabulary {
  /** The first word of each line stands for the others. */
  private static final String SYNONYMS =
      """
      min minimum minimal lower low lowest lo lb mn
      max maximum maximal upper high highest hi ub mx
      cost costs
      ramp ramps ramping ramprate gradient slew
      up upward upwards increase raise
      down downward downwards dn dwn decrease
      constant const intercept
      linear lin
      quadratic quad squared square sq
      incremental incr inc marginal
      average avg mean
      variable var
      zone zones z avoid region regions range ranges band bands
      prohibited forbidden restricted poz pozs pz rough
      initial init ini previous prev last current present
      from begin
      to end until
      startup start starting
      shutdown stop
      reserve reserves
      spinning spin
      available availability avail
      curve equation function formula eq polynomial characteristic
      point points pt breakpoint breakpoints segment seg block step
      amplitude amp ampl magnitude
      frequency freq
      capacity cap capability
      rated rating nominal nom nameplate installed
      efficiency eff
      economic eco econ
      number no nr num #
      """;

  private static final Set<String> POWER_WORDS =
      Set.of("p", "pg", "pi", "power", "output", "generation", "production");
  private static final Set<String> UNIT_WORDS =
      Set.of(
          "unit",
          "units",
          "generator",
          "generators",
          "gen",
          "genset",
          "machine",
          "resource",
          "asset");
  private static final Set<String> FILLERS =
      Set.of(
          "coefficient",
          "coefficients",
          "coeff",
          "coeffs",
          "coef",
          "term",
          "rate",
          "rates",
          "of",
          "the",
          "in",
          "at",
          "i",
          "value",
          "net",
          "active",
          "real",
          "operating",
          "operation",
          "generating",
          "level",
          "bound",
          "edge",
          "parameter",
          "parameters",
          "effect",
          "thermal");
  private static final Set<String> OPTIONAL = Set.of("limit", "limits", "cost", "fuel", "h");

  /** Phrases after a semicolon are looser, and a # stands for a number that tells columns apart. */
  private static final String PHRASES =
      """
      NAME: name, plant name, station name, label; uid, duid, plant, station, identifier; id, code; number, index, sl number, s number
      MIN: min, min stable, min load, min stable load, min capacity, economic min, technical min, msg, msl, lsl, sel, min loading
      MAX: max, max capacity, max load, economic max, hsl, mel, max rated; capacity, dependable capacity; rated, rated capacity, size
      CONSTANT: constant, number load, c 0, a 0, b 0, k 0, zero order, nlc, number load heat, constant heat, heat base; fixed, idle, standing
      LINEAR: linear, c 1, a 1, b 1, k 1, first order, linear heat; variable, mc, srmc, energy cost, energy price, price, bid, offer, bid price, offer price, running cost
      QUADRATIC: quadratic, c 2, a 2, b 2, k 2, second order, quadratic heat, incremental quadratic
      CUBIC: cubic, c 3, a 3
      CURVE_TEXT: curve, heat curve, heat input curve, input curve, io curve, cost point, heat point, curve point, heat input point
      HOURLY: cost, heat input, fuel input, fuel use, fuel consumption, hourly cost, total cost, cost #, cost point #, heat input #, heat input point #, fuel input #, fuel use #
      HEAT_RATE: heat, hr, average heat, average hr, full load heat, heat #, hr #, average heat #, average hr #, heat point #, ahr #
      INCREMENT: incremental, incremental heat, incremental hr, ihr, incremental #, incremental heat #, incremental hr #, ihr #, price #, bid price #, offer price #, incremental point #, price point #
      EFFICIENCY: efficiency
      OUTPUT: point, load point, point #, load point #, load #
      FROM: from
      TO: to, up to
      AMPLITUDE: amplitude, valve amplitude, valve point amplitude, ripple amplitude, vpe amplitude
      FREQUENCY: valve frequency, valve point frequency, ripple frequency, vpe frequency; frequency
      FUEL_PRICE: fuel price, fuel cost, fuel price factor, fuel cost factor; gas price, coal price, oil price
      OM: om, vom, variable om, variable maintenance
      RAMP: ramp, max ramp, ramp up down, rr, ramp capacity
      RAMP_UP: ramp up, max ramp up, ur, ru, rur, r up; up, max up, loading
      RAMP_DOWN: ramp down, max ramp down, dr, rd, rdr, r down; down, max down, deloading, unloading
      INITIAL: initial, initial load, initial dispatch, po, t 0, initial 0
      ZONES: prohibited, prohibited zone, prohibited #, prohibited zone #, number go zone, zone, zone #
      ZONE_LOW: zone min, zone from, zone startup, zone min #, zone from #, zone startup #
      ZONE_HIGH: zone max, zone to, zone shutdown, zone max #, zone to #, zone shutdown #
      AVAILABLE: available, available capacity, max available, derated capacity
      STATUS: status, service, online, committed, commitment, enabled, on off, on
      MAX_RESERVE: max reserve, max spinning reserve, reserve capacity, spinning reserve capacity, max spinning; reserve, spinning reserve
      START_LIMIT: startup limit, startup up limit, startup ramp, startup up ramp, startup capacity
      STOP_LIMIT: shutdown limit, shut down limit, shutdown ramp, shut down ramp, shutdown capacity
      COUNT: count, quantity, qty
      """;

  private static final Set<String> LETTERS =
      Set.of("a", "b", "c", "d", "e", "f", "alpha", "beta", "gamma");
  private static final Set<String> ABOUT_A_LETTER =
      Set.of("cost", "fuel", "heat", "valve", "point", "vpe", "curve", "h");
  private static final Map<String, String> CANONICAL = new HashMap<>();
  private static final Map<String, Meaning> MEANINGS = new HashMap<>();

  static {
    Stream.of(POWER_WORDS, UNIT_WORDS, FILLERS, OPTIONAL, LETTERS, ABOUT_A_LETTER)
        .flatMap(Set::stream)
        .forEach(word -> CANONICAL.put(word, word));
    PHRASES.lines().forEach(Vocabulary::learnPhrases);
    SYNONYMS
        .lines()
        .map(line -> List.of(line.split(" ")))
        .forEach(words -> words.forEach(word -> CANONICAL.put(word, words.get(0))));
  }

  private Vocabulary() {}

  private static void learnPhrases(String line) {
    Field field = Field.valueOf(line.substring(0, line.indexOf(':')));
    List<String> ranks = List.of(line.substring(line.indexOf(':') + 2).split("; "));
    for (int rank = 0; rank < ranks.size(); rank++) {
      for (String phrase : List.of(ranks.get(rank).split(", "))) {
        List<String> words = List.of(phrase.split(" "));
        words.forEach(word -> CANONICAL.put(word, word));
        MEANINGS.put(key(words), new Meaning(field, "", rank));
      }
    }
  }

  private static String key(List<String> words) {
    return String.join(" ", new TreeSet<>(words));
  }

  /** Null for a header that is not about anything that a dispatch uses. */
  static @Nullable Meaning meaningOf(Header header) {
    Meaning whole = meaningOf(header.allWords(), header.measure());
    return whole != null || header.remarks().isEmpty()
        ? whole
        : meaningOf(header.words(), header.measure());
  }

  /** Whether words in brackets had to be passed over, which may have been a unit. */
  static boolean skipsRemarks(Header header) {
    boolean symbol =
        words(header.remarks()).stream()
            .allMatch(
                word ->
                    LETTERS.contains(word) || POWER_WORDS.contains(word) || word.matches("\\d"));
    return !symbol
        && meaningOf(header.allWords(), header.measure()) == null
        && meaningOf(header.remarks(), header.measure()) == null;
  }

  /** Compounds taken apart, and synonyms made one. */
  static List<String> words(List<String> typed) {
    return typed.stream()
        .flatMap(word -> Objects.requireNonNullElse(pieces(word, true), List.of(word)).stream())
        .map(word -> CANONICAL.getOrDefault(word, word))
        .toList();
  }

  private static @Nullable List<String> pieces(String word, boolean atStart) {
    if (CANONICAL.containsKey(word) && (atStart || word.length() > 1)) {
      return List.of(word);
    }
    if (atStart && word.matches("[a-f]i")) {
      return List.of(word.substring(0, 1));
    }
    for (int cut = word.length() - 1; cut > 0 && word.length() < 32; cut--) {
      String head = word.substring(0, cut);
      boolean isWord =
          cut > 1
              ? CANONICAL.containsKey(head)
              : (atStart && (head.equals("p") || head.equals("r")));
      List<String> tail = isWord ? pieces(word.substring(cut), false) : null;
      if (tail != null) {
        return Stream.concat(Stream.of(head), tail.stream()).toList();
      }
    }
    return null;
  }

  private static @Nullable Meaning meaningOf(List<String> typed, Measure measure) {
    List<String> all = words(typed);
    List<String> words =
        all.stream()
            .filter(
                word ->
                    !FILLERS.contains(word)
                        && !POWER_WORDS.contains(word)
                        && !UNIT_WORDS.contains(word))
            .toList();
    boolean aboutPower =
        all.stream().anyMatch(POWER_WORDS::contains)
            || (measure.power() == 1 && measure.time() == 0);
    boolean aboutUnit = all.stream().anyMatch(UNIT_WORDS::contains);
    if (words.isEmpty()) {
      return measure.isMoney() || measure.isHeat()
          ? Meaning.of(Field.HOURLY)
          : aboutPower
              ? Meaning.of(Field.OUTPUT)
              : aboutUnit ? new Meaning(Field.NAME, "", 1) : null;
    }
    if (aboutPower && words.size() == 1 && words.get(0).matches("\\d+")) {
      boolean initial = words.get(0).equals("0") && !measure.is(Measure.Trait.PERCENT);
      return initial ? Meaning.of(Field.INITIAL) : new Meaning(Field.OUTPUT, words.get(0), 0);
    }
    if (aboutPower
        && words.size() == 1
        && (typed.contains("start") || typed.contains("starting"))) {
      return new Meaning(Field.INITIAL, "", 1);
    }
    if (words.equals(List.of("fuel")) && measure.isMoney()) {
      return Meaning.of(Field.FUEL_PRICE);
    }
    if (words.equals(List.of("number")) && all.contains("of")) {
      return Meaning.of(Field.COUNT);
    }
    List<String> letters = words.stream().filter(word -> !ABOUT_A_LETTER.contains(word)).toList();
    if (letters.size() == 1 && LETTERS.contains(letters.get(0))) {
      return new Meaning(Field.LETTER, letters.get(0), 0);
    }
    Meaning meaning = lookUp(words);
    // Nothing else is priced by the square of the output.
    return meaning == null && measure.power() == -2 ? new Meaning(Field.QUADRATIC, "", 1) : meaning;
  }

  private static @Nullable Meaning lookUp(List<String> given) {
    List<String> words = new ArrayList<>(given);
    if (words.contains("prohibited")
        && words.stream()
            .anyMatch(Set.of("min", "max", "from", "to", "startup", "shutdown")::contains)) {
      Collections.replaceAll(words, "prohibited", "zone");
    }
    if (words.contains("ramp")) {
      // As in ramp_mw_min, where it is a unit.
      words.remove("min");
    }
    boolean atALimit = words.stream().anyMatch(Set.of("heat", "hr", "cost")::contains);
    String tag =
        words.stream()
            .filter(word -> word.matches("\\d+") || (atALimit && word.matches("min|max")))
            .findFirst()
            .orElse("");
    List<String> untagged =
        words.stream()
            .filter(word -> !word.equals(tag) && !(atALimit && word.equals("load")))
            .toList();
    for (Set<String> dropped :
        List.of(Set.<String>of(), Set.of("limit", "limits", "h"), OPTIONAL)) {
      Meaning plain =
          MEANINGS.get(key(words.stream().filter(word -> !dropped.contains(word)).toList()));
      Meaning tagged =
          tag.isEmpty()
              ? null
              : MEANINGS.get(
                  key(
                      Stream.concat(untagged.stream(), Stream.of("#"))
                          .filter(word -> !dropped.contains(word))
                          .toList()));
      if (plain != null
          && (plain.field().kind == Field.Kind.CURVE
              || plain.field().kind == Field.Kind.OTHER
              || !words.contains("cost"))) {
        return plain;
      }
      if (tagged != null) {
        return new Meaning(tagged.field(), tag, 0);
      }
    }
    return null;
  }
}
