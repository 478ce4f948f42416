package dev.lodestone.seq.lists;

/**
 * A pattern as its list gives it, not yet checked against any alphabet.
 *
 * @param line where the list gives it, counted from 1; 0 if it comes from no list
 */
public record NamedPattern(String name, String text, long line) {
  public NamedPattern(String name, String text) {
    this(name, text, 0);
  }
}
