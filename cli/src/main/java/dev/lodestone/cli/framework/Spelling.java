package dev.lodestone.cli.framework;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Guesses which name a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns "did you mean NAME?" if one of the names is near the word, else {@code otherwise}. */
  public static String suggest(String word, Collection<String> names, String otherwise) {
    String typed = word.toLowerCase(Locale.ROOT);
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
    String advice = otherwise;
    int least = Math.min(typed.length() / 3, 3) + 2;
    for (String name : names) {
      String known = name.toLowerCase(Locale.ROOT);
      int distance = edits.apply(typed, known);
      if (typed.length() > 2 && known.startsWith(typed)) {
        distance = Math.min(distance, 1);
      }
      if (distance < least) {
        least = distance;
        advice = "did you mean " + name + "?";
      }
    }
    return advice;
  }
}
