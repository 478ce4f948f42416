package dev.lodestone;

import java.util.Objects;
import java.util.function.Function;

/** Copies a text, with something else in place of each match that it hears of. */
final class Replacer implements MatchListener {
  final String text;
  private final Function<? super Match, ? extends CharSequence> replacement;
  private final StringBuilder result = new StringBuilder(0);

  /** The text before this index is dealt with. */
  private int copied;

  Replacer(String text, Function<? super Match, ? extends CharSequence> replacement) {
    this.text = text;
    this.replacement = Objects.requireNonNull(replacement);
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    CharSequence replaced = replacement.apply(new Match(start, end, needle));
    Objects.requireNonNull(replaced, "the replacement for a match is null");
    result.ensureCapacity(text.length());
    // On JDK 17, appending a range of a string goes char by char, and appending a whole one does
    // not.
    result.append(text.substring(copied, (int) start)).append(replaced);
    copied = (int) end;
    return true;
  }

  String result() {
    return copied == 0 ? text : result.append(text.substring(copied)).toString();
  }
}
