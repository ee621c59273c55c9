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
    Phrases.BY_FIELD.lines().forEach(Vocabulary::learnPhrases);
    Phrases.SYNONYMS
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
    // Papers give their symbols the subscript i, as in ai and URi.
    if ((atStart && word.matches("[a-f]i")) || word.matches("(ur|dr|ru|rd|pg|min|max)i")) {
      return List.of(word.substring(0, word.length() - 1));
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
    boolean secondIncrement =
        measure.isHeat() && new Meaning(Field.INCREMENT, "2", 0).equals(meaning);
    return (meaning == null || secondIncrement) && measure.power() == -2
        ? new Meaning(Field.QUADRATIC, "", 1)
        : meaning;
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
