package dev.lodestone.bench.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Kinds of needle that are drawn from a text to make a set, and the sizes that are measured. */
@SuppressWarnings("ImmutableEnumChecker") // The list is one of List.of.
public enum DrawnSet {
  WORDS("words", CorpusText.ENGLISH, List.of(5, 20, 100, 1000, 10_000)),
  PEPTIDES("peptides", CorpusText.PROTEIN, List.of(5, 100, 10_000)),
  DNA("DNA 20-mers", CorpusText.DNA, List.of(5, 100, 10_000));

  private final String label;
  private final CorpusText text;
  private final List<Integer> sizes;

  DrawnSet(String label, CorpusText text, List<Integer> sizes) {
    this.label = label;
    this.text = text;
    this.sizes = sizes;
  }

  public String label() {
    return label;
  }

  public CorpusText text() {
    return text;
  }

  public List<Integer> sizes() {
    return sizes;
  }

  /** Returns distinct needles in a seeded order, so that any prefix of the list is a random set. */
  public List<String> draw(String haystack, int count) {
    Stream<String> needles =
        switch (this) {
          case WORDS -> vocabulary(haystack, 5).stream();
          case PEPTIDES -> pieces(haystack, 7, 25);
          case DNA -> pieces(haystack, 20, 20);
        };
    List<String> drawn = needles.distinct().limit(count).toList();
    if (drawn.size() < count) {
      throw new IllegalArgumentException("the text has only " + drawn.size() + " " + label);
    }
    return drawn;
  }

  /** Returns the text's distinct words of at least so many letters, shuffled. */
  static List<String> vocabulary(String text, int letters) {
    Stream<MatchResult> found =
        Pattern.compile("[A-Za-z]{" + letters + ",}").matcher(text).results();
    List<String> words = new ArrayList<>(found.map(MatchResult::group).distinct().toList());
    Collections.shuffle(words, new Random(Workload.SEED));
    return words;
  }

  private static Stream<String> pieces(String text, int shortest, int longest) {
    Random random = new Random(Workload.SEED);
    return random
        .ints(0, text.length() - longest)
        .mapToObj(from -> text.substring(from, from + random.nextInt(shortest, longest + 1)));
  }
}
