package dev.lodestone.cli.framework;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Guesses which name a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns "did you mean NAME?" if one of the names is near the word, else {@code otherwise}. */
  public static String suggest(String word, Collection<String> names, String otherwise) {
    String advice = otherwise;
    int least = Math.min(word.length() / 3, 3) + 2;
    for (String name : names) {
      int distance = distance(word, name);
      if (distance < least) {
        least = distance;
        advice = "did you mean " + name + "?";
      }
    }
    return advice;
  }

  /** Whether the word is the name with one key wrong, or the start of the name. */
  static boolean isSlip(String word, String name) {
    return distance(word, name) <= 1;
  }

  private static int distance(String word, String name) {
    String typed = word.toLowerCase(Locale.ROOT);
    String known = name.toLowerCase(Locale.ROOT);
    int edits = new DamerauLevenshteinDistance().apply(typed, known);
    return typed.length() > 2 && known.startsWith(typed) ? Math.min(edits, 1) : edits;
  }
}
