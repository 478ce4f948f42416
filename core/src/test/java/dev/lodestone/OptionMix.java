package dev.lodestone;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** A random mix of options, as a searcher and as the matches that a naive search gives for it. */
record OptionMix(
    List<String> needles, Case folding, int mismatches, boolean wholeWords, Rule rule) {
  enum Case {
    SENSITIVE,
    ASCII,
    UNICODE
  }

  enum Rule {
    ALL,
    LONGEST,
    FIRST
  }

  static OptionMix draw(Random random, List<String> needles, List<Case> cases) {
    int shortest = needles.stream().mapToInt(String::length).min().orElseThrow();
    return new OptionMix(
        needles,
        Texts.pick(random, cases),
        shortest > 1 && random.nextInt(5) == 0 ? 1 : 0,
        random.nextBoolean(),
        Texts.pick(random, List.of(Rule.values())));
  }

  /** Takes the needles' chars as bytes. */
  TextSearcher forBytes() {
    return needles.size() == 1
        ? applyTo(Needle.of(Texts.bytes(needles.get(0))))
        : applyTo(NeedleSet.ofBytes(needles.stream().map(Texts::bytes).toList()));
  }

  TextSearcher forChars() {
    return needles.size() == 1
        ? applyTo(Needle.of(needles.get(0)))
        : applyTo(NeedleSet.of(needles));
  }

  private Needle applyTo(Needle plain) {
    Needle needle = plain.withMismatches(mismatches);
    needle = folding == Case.ASCII ? needle.ignoringCase() : needle;
    needle = folding == Case.UNICODE ? needle.ignoringUnicodeCase() : needle;
    needle = wholeWords ? needle.wholeWords() : needle;
    return rule == Rule.ALL ? needle : needle.nonOverlapping();
  }

  private NeedleSet applyTo(NeedleSet plain) {
    NeedleSet set = wholeWords ? plain.wholeWords() : plain;
    set = rule == Rule.LONGEST ? set.leftmostLongest() : set;
    set = rule == Rule.FIRST ? set.leftmostFirst() : set;
    set = folding == Case.ASCII ? set.ignoringCase() : set;
    set = folding == Case.UNICODE ? set.ignoringUnicodeCase() : set;
    return set.withMismatches(mismatches);
  }

  /** Returns the matches in a range of a text whose chars stand for bytes. */
  List<Match> amongBytes(String text, int from, int to) {
    return matches(text, from, to, c -> c > 0x7F || isWordChar(c));
  }

  List<Match> amongChars(String text, int from, int to) {
    return matches(text, from, to, OptionMix::isWordChar);
  }

  private static boolean isWordChar(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private List<Match> matches(String text, int from, int to, IntPredicate inWord) {
    String folded = fold(text);
    List<String> sought = needles.stream().map(this::fold).toList();
    List<Match> all =
        Naive.matches(
            sought.size(),
            needle -> sought.get(needle).length(),
            (needle, i, at) -> sought.get(needle).charAt(i) == folded.charAt(at),
            mismatches,
            from,
            to);
    if (wholeWords) {
      all.removeIf(
          match -> match.start() > 0 && inWord.test(text.codePointBefore((int) match.start())));
      all.removeIf(
          match -> match.end() < text.length() && inWord.test(text.codePointAt((int) match.end())));
    }
    return switch (rule) {
      case ALL -> all;
      case LONGEST -> Naive.leftmostLongest(all);
      case FIRST -> Naive.leftmostFirst(all);
    };
  }

  private String fold(String text) {
    StringBuilder folded = new StringBuilder();
    text.codePoints()
        .map(c -> folds(c) ? Character.toLowerCase(Character.toUpperCase(c)) : c)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  private boolean folds(int c) {
    return folding == Case.UNICODE ? c != 'İ' && c != 'ı' : folding == Case.ASCII && c < 0x80;
  }
}
