package org.clipogd.internal.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds what a mistyped name probably meant. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Returns " Did you mean 'x'?" for the nearest known name, or "" if none is near. */
  public static String suggest(String typed, Collection<String> known) {
    String word = typed.substring(0, Math.min(typed.length(), LONGEST));
    int farthest = Math.max(1, (word.length() + 1) / 2);
    return known.stream()
        .filter(name -> name.length() <= LONGEST && distance(word, name) <= farthest)
        .min(Comparator.comparingInt(name -> distance(word, name)))
        .map(name -> " Did you mean " + Text.quote(name) + "?")
        .orElse("");
  }

  /** Levenshtein's distance, blind to case. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(diagonal, row[j]) + 1);
      }
    }
    return row[b.length()];
  }
}
