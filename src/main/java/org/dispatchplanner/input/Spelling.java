package org.dispatchplanner.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int SHORTEST_PREFIX = 3;

  private Spelling() {}

  /** "did you mean X?" for the nearest known word, or the given remedy when none is near. */
  public static String suggest(String given, Collection<String> known, String otherwise) {
    return nearest(given, known).map(word -> "did you mean " + word + "?").orElse(otherwise);
  }

  public static Optional<String> nearest(String given, Collection<String> known) {
    String plain = plain(given);
    DamerauLevenshteinDistance distance =
        new DamerauLevenshteinDistance(Math.max(1, plain.length() / 3));
    return known.stream()
        .filter(word -> distance.apply(plain, plain(word)) >= 0)
        .min(Comparator.comparingInt(word -> distance.apply(plain, plain(word))))
        .or(() -> known.stream().filter(word -> overlap(plain, plain(word))).findFirst());
  }

  private static boolean overlap(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_PREFIX
        && (one.startsWith(other) || other.startsWith(one) || other.endsWith(one));
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }
}
